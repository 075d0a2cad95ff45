/** Where the machine in hand has been moved to. Not part of the project, and so not undone. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { reachAlong, type PoseAxis } from '../../core/analysis/pose-axes.ts';
import { analysePose } from '../../core/analysis/pose.ts';
import type { Coordinate, Pose } from '../../core/project/types.ts';
import {
  angleSetOf,
  anglesOf,
  axesIn,
  coordinatesOf,
  only,
  type AngleSet,
} from '../editing/coordinates.ts';
import { useEditor } from './editor.ts';

export const usePose = defineStore('pose', () => {
  const editor = useEditor();
  /** Only the coordinates that were moved, so that the rest follow home when it is edited. */
  const moved = shallowRef<Pose>({});
  const angles = ref<AngleSet>('default');

  const coordinates = computed(() => coordinatesOf(editor.model.family, angles.value));
  const homeAxes = computed(() => axesIn(editor.model, angles.value));
  const pose = computed<Pose>(() =>
    Object.fromEntries(
      homeAxes.value.map(({ coordinate, home }) => [coordinate, moved.value[coordinate] ?? home]),
    ),
  );
  /** From a pose out of reach, the span through home shows the way back. */
  const reachThrough = ({ coordinate, home }: PoseAxis) =>
    reachAlong(editor.model, pose.value, coordinate) ??
    reachAlong(editor.model, { ...pose.value, [coordinate]: home }, coordinate);
  const axes = computed(() =>
    homeAxes.value.map((axis) => ({
      ...axis,
      value: pose.value[axis.coordinate] ?? axis.home,
      reach: reachThrough(axis),
    })),
  );
  const isHome = computed(() => Object.keys(moved.value).length === 0);
  const report = computed(() => analysePose(editor.model, pose.value));
  const drawing = computed(() => drawMachine(editor.model, pose.value));

  function move(coordinate: Coordinate, value: number): void {
    moved.value = { ...moved.value, [coordinate]: value };
  }

  function moveTo(target: Pose): void {
    angles.value = angleSetOf(editor.model.family, target) ?? angles.value;
    moved.value = target;
  }

  function goHome(): void {
    moved.value = {};
  }

  function useAngles(set: AngleSet): void {
    const isTurned = angleSetOf(editor.model.family, moved.value) !== undefined;
    const turn = isTurned ? anglesOf(editor.model.family, report.value.rotation, set) : {};
    angles.value = set;
    moved.value = { ...only(moved.value, coordinates.value), ...turn };
  }

  watch([() => editor.generation, () => editor.selected], goHome, { flush: 'sync' });

  return { pose, moved, angles, axes, isHome, report, drawing, move, moveTo, goHome, useAngles };
});
