/** What the surveys share. A survey works out figures over a grid of poses or of designs. */
import { findDesign, settingsOf } from '../project/designs.ts';
import { refuse, type Path } from '../project/input-error.ts';
import { checkOrder } from '../project/resolve/leg.ts';
import type { Project } from '../project/types.ts';

export type Range = [number, number];

/** A survey that was cancelled is `stopped`, and holds what it had finished. */
export type SurveyStatus = 'finished' | 'stopped';

export function statusOf(finished: unknown[], wanted: unknown[]): SurveyStatus {
  return finished.length < wanted.length ? 'stopped' : 'finished';
}

/** A project of one design, carrying its own settings: all that a worker needs to be sent. */
export function isolate(project: Project, name?: string): Project {
  const { format, version, units } = project;
  const design = findDesign(project, name);
  return { format, version, units, designs: [{ ...design, ...settingsOf(project, design) }] };
}

/** From end to end, rid of rounding noise so that what is shown is what was tried. */
export function evenlySpaced([low, high]: Range, count: number): number[] {
  const decimals = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(high - low))));
  const inner = (i: number) => Number((low + ((high - low) * i) / (count - 1)).toFixed(decimals));
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : i ? inner(i) + 0 : low));
}

export function checkRange([low, high]: Range, path: Path): void {
  if (!Number.isFinite(high - low)) refuse(path, 'It is not a range.', 'Give two finite numbers.');
  checkOrder(low, high, path);
  if (low === high) refuse(path, 'The range has no width.', 'Move its ends apart.');
}
