/** A four-bar solved by brute force, with vectors and bisection and none of the product's formulas. */
type Vector = number[];

export const RADIANS = Math.PI / 180;
export const dot = (a: Vector, b: Vector) => a.reduce((sum, each, i) => sum + each * b[i], 0);
const minus = (a: Vector, b: Vector) => a.map((each, i) => each - b[i]);
export const distance = (a: Vector, b: Vector) => Math.hypot(...minus(a, b));
export const wrapped = (degrees: number) => degrees - 360 * Math.round(degrees / 360);

export function bruteForce(isSpherical: boolean, [ground, input, coupler, output]: number[]) {
  const chord = (size: number) => (isSpherical ? 2 * Math.sin((size * RADIANS) / 2) : size);

  function tip(pivot: number, size: number, degrees: number): Vector {
    const [cos, sin] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
    if (!isSpherical) return [pivot + size * cos, size * sin, 0];
    const [radius, z] = [Math.sin(size * RADIANS), Math.cos(size * RADIANS)];
    const [c, s] = [Math.cos(pivot * RADIANS), Math.sin(pivot * RADIANS)];
    return [c * radius * cos + s * z, radius * sin, c * z - s * radius * cos];
  }
  const excess = (at: number, out: number) =>
    distance(tip(0, input, at), tip(ground, output, out)) - chord(coupler);

  /** Every root of a function of an angle. */
  function roots(of: (degrees: number) => number): number[] {
    const found: number[] = [];
    for (let start = 0.123; start < 360; start += 2) {
      let [low, high] = [start, start + 2];
      const sign = Math.sign(of(low));
      if (sign === Math.sign(of(high))) continue;
      while (high - low > 1e-9) {
        const middle = (low + high) / 2;
        if (Math.sign(of(middle)) === sign) low = middle;
        else high = middle;
      }
      found.push(low);
    }
    return found;
  }

  function cosTransmission(at: number, out: number): number {
    const joint = tip(ground, output, out);
    const [a, b] = [tip(0, input, at), tip(ground, 0, 0)].map((end) => {
      const along = isSpherical ? dot(end, joint) : 1;
      return end.map((each, i) => each - along * joint[i]);
    });
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  return {
    chord,
    outputsAt: (at: number) => roots((out) => excess(at, out)),
    inputsAt: (out: number) => roots((at) => excess(at, out)),
    cosTransmission,
  };
}
