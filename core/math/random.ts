/** Mixes two 32-bit words into one that looks unrelated to either. */
export function hash(a: number, b: number): number {
  let mixed = Math.imul(a ^ (a >>> 16), 0x9e3779b1) + b;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** A seeded stream of random numbers: the hash of a counter. */
export class Random {
  private readonly key: number;
  private count = 0;

  constructor(seed: number) {
    this.key = hash(seed, 0x5bd1e995);
  }

  word(): number {
    return hash(++this.count, this.key) >>> 0;
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.word() + 0.5) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}
