/** Where the machine in hand has been moved to. Not part of the project, and so not undone. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { reachAlong } from '../../core/analysis/pose-axes.ts';
import { analysePose } from '../../core/analysis/pose.ts';
import type { Coordinate, Pose } from '../../core/project/types.ts';
import {
  angleSetOf,
  anglesOf,
  axesIn,
  coordinatesOf,
  homeInAngles,
  only,
  type AngleSet,
} from '../editing/coordinates.ts';
import { useEditor } from './editor.ts';

const REST_MS = 150;

export const usePose = defineStore('pose', () => {
  const editor = useEditor();
  /** Only the coordinates that were moved, so that the rest follow home when it is edited. */
  const moved = shallowRef<Pose>({});
  const angles = ref<AngleSet>('default');

  const coordinates = computed(() => coordinatesOf(editor.model.family, angles.value));
  const home = computed(() => homeInAngles(editor.model, angles.value));
  const pose = computed<Pose>(() => ({ ...home.value, ...only(moved.value, coordinates.value) }));

  // Finding how far each axis reaches takes longer than a frame, so it waits for the hand to rest.
  const subject = computed(() =>
    editor.isOpen ? [editor.inHand, editor.design.family, angles.value].join() : '',
  );
  const present = computed(() => ({
    subject: subject.value,
    model: editor.model,
    pose: pose.value,
  }));
  const rested = shallowRef<typeof present.value>();
  const scanned = computed(() =>
    rested.value?.subject === subject.value ? rested.value : present.value,
  );
  const scannedModel = computed(() => scanned.value.model);
  const spans = computed(() => axesIn(scannedModel.value, angles.value));
  /** From a pose out of reach, the span through home shows the way back. */
  const reaches = computed(() => {
    const { model, pose: at } = scanned.value;
    return spans.value.map(
      (axis) =>
        reachAlong(model, at, axis.coordinate) ??
        reachAlong(model, { ...at, [axis.coordinate]: axis.home }, axis.coordinate),
    );
  });
  const axes = computed(() =>
    spans.value.map(({ coordinate, quantity, span: [low, high] }, index) => {
      const atHome = home.value[coordinate] ?? 0;
      const span: [number, number] = [Math.min(low, atHome), Math.max(high, atHome)];
      const value = pose.value[coordinate] ?? atHome;
      return { coordinate, quantity, home: atHome, span, value, reach: reaches.value[index] };
    }),
  );

  let restTimer: ReturnType<typeof setTimeout> | undefined;
  watch(
    () => (editor.isOpen ? present.value : undefined),
    (now) => {
      clearTimeout(restTimer);
      if (now?.subject !== rested.value?.subject) rested.value = now;
      else restTimer = setTimeout(() => (rested.value = now), REST_MS);
    },
    { immediate: true },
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

  // A pose places the tool point, so it would mean another pose once that has moved.
  const tool = () => editor.project.designs.at(editor.selected)?.tool?.join();
  watch([() => editor.inHand, tool], goHome, { flush: 'sync' });

  return { pose, moved, angles, axes, isHome, report, drawing, move, moveTo, goHome, useAngles };
});
