import type { MobilityClass } from '../../../../core/linkage/four-bar.ts';

const tint = (series: number) => `color-mix(in srgb, var(--series-${series}) 42%, var(--surface))`;

export const CLASS_COLOURS: Record<MobilityClass, string> = {
  'crank-rocker': tint(1),
  'crank-crank': tint(3),
  'rocker-crank': tint(4),
  'rocker-rocker': 'color-mix(in srgb, var(--series-2) 20%, var(--surface))',
  'cannot be assembled': 'var(--surface-hover)',
};
