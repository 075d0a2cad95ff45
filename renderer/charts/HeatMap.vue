<script setup lang="ts">
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { EChartsType } from './echarts.ts';
import type { Look } from './options/common.ts';
import { CELL_AXES, heatMapOption, heatMapTable, type HeatMapData } from './options/heat-map.ts';

const props = defineProps<HeatMapData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile]; pick: [x: number, y: number] }>();

const option = (look: Look) => heatMapOption(props, look);
const table = () => heatMapTable(props);

/** Listens to the whole plot, so that blank cells can be picked too. */
function listen(chart: EChartsType): void {
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    const [column, row] = chart.convertFromPixel(CELL_AXES, [offsetX, offsetY]);
    if (column in props.x && row in props.y) emit('pick', props.x[column], props.y[row]);
  });
}
</script>

<template>
  <ChartFrame
    :title
    :summary="`Map of ${valueLabel} over ${xLabel} and ${yLabel}.`"
    :option
    :table
    @ready="listen"
    @save="emit('save', $event)"
  />
</template>
