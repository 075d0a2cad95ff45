<script setup lang="ts">
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { EChartsType } from './echarts.ts';
import type { Look } from './options/common.ts';
import { FRONT_SERIES, frontOption, frontTable, type FrontData } from './options/front.ts';

const props = defineProps<FrontData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile]; select: [index: number] }>();

const option = (look: Look) => frontOption(props, look);
const table = () => frontTable(props);

function listen(chart: EChartsType): void {
  chart.on('click', { seriesIndex: FRONT_SERIES }, ({ dataIndex }) => emit('select', dataIndex));
}
</script>

<template>
  <ChartFrame
    :title
    :summary="`${yLabel} against ${xLabel} for ${points.length} candidates.`"
    :option
    :table
    @ready="listen"
    @save="emit('save', $event)"
  />
</template>
