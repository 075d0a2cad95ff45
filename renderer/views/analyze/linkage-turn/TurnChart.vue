<script setup lang="ts">
import { computed } from 'vue';
import type { TurnPoint } from '../../../../core/linkage/report.ts';
import { toDegrees, toRadians, wrapAngle } from '../../../../core/math/angles.ts';
import { LineChart } from '../../../components/on-demand.ts';
import { useFiles } from '../../../stores/files.ts';

const FIGURES = {
  transmissionAngle: { title: 'Transmission angle', yLabel: 'angle (°)' },
  output: { title: 'Output angle', yLabel: 'angle (°)' },
  velocityRatio: { title: 'Velocity ratio', yLabel: 'output per input' },
};
/** The ratio is unbounded towards a toggle, which would flatten the rest of its curve. */
const STEEPEST = 10;
const FULL_TURN = { min: -180, max: 180, step: 90 };

const props = defineProps<{ turn: TurnPoint[]; figure: keyof typeof FIGURES; input: number }>();
const emit = defineEmits<{ pick: [input: number] }>();
const files = useFiles();

const series = computed(() => {
  const { turn, figure } = props;
  const hasToggle = turn.some(({ velocityRatio }) => velocityRatio === null);
  const most = figure === 'velocityRatio' && hasToggle ? STEEPEST : Infinity;
  const points = turn.map(({ input, [figure]: value }): [number, number | null] => [
    input,
    value !== null && Math.abs(value) <= most ? value : null,
  ]);
  return [{ name: FIGURES[figure].title, points }];
});
</script>

<template>
  <LineChart
    v-bind="FIGURES[figure]"
    x-label="input (°)"
    :x-scale="FULL_TURN"
    :series
    :reference="figure === 'transmissionAngle' ? { label: 'ideal', y: 90 } : undefined"
    :marker="toDegrees(wrapAngle(toRadians(input)))"
    @pick="emit('pick', Math.max(-180, Math.min(180, Math.round($event))))"
    @save="files.saveExport"
  />
</template>
