/** Swings the machine through a mode shape, slowly and magnified. */
import { computed, onScopeDispose, ref, watch } from 'vue';
import { drawMachine } from '../../../../core/analysis/drawing.ts';
import { fromRollPitchYaw, rotate } from '../../../../core/kernel/rotation.ts';
import { plainVector } from '../../../../core/kernel/vector.ts';
import type { Displacement } from '../../../../core/loads/at-pose.ts';
import { toRadians } from '../../../../core/math/angles.ts';
import { anglesOf, only } from '../../../editing/coordinates.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

const PERIOD_MS = 1200;

/** The drawing of the moment; undefined while there is no shape to play. */
export function useVibration(shape: () => Displacement | undefined) {
  const editor = useEditor();
  const pose = usePose();
  const swing = ref(1);
  let frame = 0;

  function advance(now: number): void {
    swing.value = Math.sin((2 * Math.PI * now) / PERIOD_MS);
    frame = requestAnimationFrame(advance);
  }

  watch(
    () => shape() !== undefined,
    (isPlaying) => {
      cancelAnimationFrame(frame);
      swing.value = 1;
      const keepsStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
      if (isPlaying && !keepsStill) frame = requestAnimationFrame(advance);
    },
  );
  onScopeDispose(() => cancelAnimationFrame(frame));

  return computed(() => {
    const played = shape();
    if (!played) return undefined;
    const { family } = editor.model;
    const { position, rotation } = pose.report;
    const [x, y, z] = position.map((at, axis) => at + swing.value * played.shift[axis]);
    // For a turn this small, the order of the three angles does not show.
    const [roll, pitch, yaw] = played.turn.map((angle) => swing.value * toRadians(angle));
    const columns = [0, 1, 2].map((k) =>
      rotate(fromRollPitchYaw(roll, pitch, yaw), [rotation[0][k], rotation[1][k], rotation[2][k]]),
    );
    const turned = [0, 1, 2].map((i) => plainVector([columns[0][i], columns[1][i], columns[2][i]]));
    const moved = { x, y, z, ...anglesOf(family, turned, 'default') };
    const drawing = drawMachine(editor.model, only(moved, family.coordinates));
    // The swing is magnified, so a limit that it passes means nothing.
    return { ...drawing, legs: drawing.legs.map((leg) => ({ ...leg, blocked: false })) };
  });
}
