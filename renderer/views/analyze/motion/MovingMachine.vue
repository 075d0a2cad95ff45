<script setup lang="ts">
/** The machine at its pose, with the path of its tool point. */
import { computed } from 'vue';
import { plainVector } from '../../../../core/kernel/vector.ts';
import { frameAt } from '../../../../core/mechanisms/machine.ts';
import { gapAt } from '../../../../core/motion/curves.ts';
import { evenTimes, valuesAtTime, type Trajectory } from '../../../../core/motion/trajectory.ts';
import { placementOf } from '../../../../core/project/coordinates.ts';
import { isMachine } from '../../../../core/project/model.ts';
import { MachineScene } from '../../../components/on-demand.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

const props = defineProps<{ path: Trajectory; time: number }>();

/** Of a long motion only the part being played is drawn; all of it would be a tangle. */
const SAMPLES_SHOWN = 1024;
const SEGMENTS = 128;

const editor = useEditor();
const pose = usePose();

const samples = computed(() => props.path.samples());
const part = computed(() => Math.floor(gapAt(samples.value, props.time) / SAMPLES_SHOWN));
const trail = computed(() => {
  const { model } = editor;
  if (!isMachine(model)) return [];
  const shown = samples.value.subarray(part.value * SAMPLES_SHOWN).subarray(0, SAMPLES_SHOWN + 1);
  const points = Array.from(evenTimes([shown[0], shown[shown.length - 1]], SEGMENTS), (time) => {
    const placement = placementOf(props.path.coordinates, valuesAtTime(props.path, time));
    return plainVector(frameAt(model.machine, placement).position);
  });
  return points.filter((point, i) => point.some((value, axis) => value !== points[i - 1]?.[axis]));
});
const drawing = computed(() => ({ ...pose.drawing, taskBox: null, paths: [trail.value] }));
</script>

<template>
  <MachineScene :drawing :label="`Model of ${editor.design.name} in motion`" />
</template>
