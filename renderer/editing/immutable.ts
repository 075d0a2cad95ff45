/** Changes to plain data that leave the original, and so every undo step, untouched. */
import type { Path } from '../../core/project/input-error.ts';

/** A copy of `root` with `value` at `path`. Undefined removes the key or the list's item. */
export function setIn<Root>(root: Root, path: Path, value: unknown): Root {
  if (path.length === 0) return value as Root;
  const [step, ...rest] = path;
  if (typeof step === 'number') {
    const items = (root ?? []) as unknown[];
    const item = setIn(items[step], rest, value);
    return (item === undefined ? items.toSpliced(step, 1) : items.toSpliced(step, 1, item)) as Root;
  }
  const record = (root ?? {}) as Record<string, unknown>;
  const changed = { ...record, [step]: setIn(record[step], rest, value) };
  return Object.fromEntries(
    Object.entries(changed).filter(([, entry]) => entry !== undefined),
  ) as Root;
}

/** Equality of JSON data, whatever the order of keys. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => sameData(left[key], right[key]));
}
