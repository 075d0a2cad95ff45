<script setup lang="ts">
import { computed, shallowReactive, watch } from 'vue';
import type { Range } from './ticks.ts';
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { EChartsType } from './echarts.ts';
import type { Look } from './options/common.ts';
import {
  axisId,
  brushedRows,
  parallelOption,
  parallelTable,
  type ParallelData,
} from './options/parallel.ts';

const props = defineProps<ParallelData & { title: string }>();
const emit = defineEmits<{
  save: [file: ChartFile];
  select: [index: number];
  brush: [indices: number[] | null];
}>();

const option = (look: Look) => parallelOption(props, look);
const table = () => parallelTable(props);

const brushes = shallowReactive(new Map<string, Range[]>());
const brushed = computed(() => brushedRows(props, brushes));
let shown: EChartsType | undefined;

watch(
  () => brushed.value?.join(),
  () => emit('brush', brushed.value),
);

// A brush goes with its axis.
watch(
  () => props.axes.map(({ label }, index) => axisId(label, index)),
  (ids) =>
    [...brushes.keys()].filter((id) => !ids.includes(id)).forEach((id) => brushes.delete(id)),
);

function listen(chart: EChartsType): void {
  shown = chart;
  chart.on('click', { seriesIndex: 0 }, ({ dataIndex }) => emit('select', dataIndex));
  chart.on('axisareaselected', (event) => {
    const { parallelAxisId, intervals } = event as { parallelAxisId: string; intervals: Range[] };
    brushes.set(parallelAxisId, intervals);
  });
}

function clearBrushes(): void {
  for (const parallelAxisId of brushes.keys()) {
    shown?.dispatchAction({ type: 'axisAreaSelect', parallelAxisId, intervals: [] });
  }
}
</script>

<template>
  <ChartFrame
    :title
    :summary="`Parallel coordinates of ${rows.length} candidates.`"
    :option
    :table
    @ready="listen"
    @save="emit('save', $event)"
  >
    <template #tools>
      <button v-if="brushed" type="button" class="button" @click="clearBrushes">
        Show all {{ rows.length }}
      </button>
      <span v-else class="hint">Drag along an axis to filter</span>
    </template>
  </ChartFrame>
</template>
