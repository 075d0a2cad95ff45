/** A time, and the value then: null where there is none. */
export type TimedValue = [number, number | null];

/**
 * About `most` points that plot as all of them would: the ends, and of each stretch of time the
 * lowest, the highest, and a break if it has one.
 */
export function decimate(times: Float64Array, values: Float64Array, most: number): TimedValue[] {
  const last = times.length - 1;
  const point = (i: number): TimedValue => [
    times[i],
    Number.isFinite(values[i]) ? values[i] : null,
  ];
  if (last < most) return Array.from(times, (_, i) => point(i));

  const width = (2 * (times[last] - times[0])) / most;
  const kept = new Set([0, last]);
  for (let i = 0; i <= last;) {
    const end = times[i] + width;
    let [low, high, gap] = [-1, -1, -1];
    for (; i <= last && times[i] <= end; i++) {
      if (!Number.isFinite(values[i])) gap = i;
      else if (low < 0) low = high = i;
      else if (values[i] < values[low]) low = i;
      else if (values[i] > values[high]) high = i;
    }
    for (const index of [low, high, gap]) if (index >= 0) kept.add(index);
  }
  return [...kept].sort((a, b) => a - b).map(point);
}
