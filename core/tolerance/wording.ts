/** Errors in words, alike in the window and in the terminal. */
import type { Leg } from '../mechanisms/machine.ts';
import { dimensionsOf } from './dimensions.ts';
import type { GaugeName } from './pose-error.ts';

export const GAUGE_LABELS: Record<GaugeName, string> = {
  position: 'Position',
  x: 'along x',
  y: 'along y',
  z: 'along z',
  rotation: 'Rotation',
  rx: 'about x',
  ry: 'about y',
  rz: 'about z',
};

export const DISTRIBUTION =
  'RMS takes the errors as independent, and each as spread evenly within its tolerance.';

export function sourceLabel(legs: Leg[], field: string): string {
  return dimensionsOf(legs).get(field)?.label ?? 'Actuator resolution';
}

export const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
