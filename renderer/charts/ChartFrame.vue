<script setup lang="ts">
/** What every chart has: a title, a save menu, and an ECharts instance that follows the page. */
import { Download } from 'lucide-vue-next';
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue';
import type { Cell } from '../../core/exchange/csv-table.ts';
import ActionMenu from '../components/ActionMenu.vue';
import IconButton from '../components/IconButton.vue';
import { pictureFile, tableFile, type ChartFile } from './chart-file.ts';
import { init, type EChartsType } from './echarts.ts';
import type { OptionBuilder } from './options/common.ts';
import { theme } from './theme.ts';
import { useElementSize } from './use-element-size.ts';

const props = defineProps<{
  title: string;
  /** What is plotted, for those who cannot see it. */
  summary: string;
  option: OptionBuilder;
  table: () => Cell[][];
}>();
const emit = defineEmits<{ save: [file: ChartFile]; ready: [chart: EChartsType] }>();

/** These are replaced whole at each change. The legend is kept, and with it what was hidden. */
const REPLACED = ['series', 'xAxis', 'yAxis', 'parallelAxis', 'radar', 'visualMap'];

const plot = useTemplateRef('plot');
const size = useElementSize(plot);
const option = computed(() => props.option({ ...size.value, theme: theme.value, top: 0 }));

let chart: EChartsType | undefined;

function draw(): void {
  const { width, height } = size.value;
  if (width === 0 || height === 0) return;
  if (!chart) {
    chart = init(plot.value, null, { width, height });
    emit('ready', chart);
  }
  chart.setOption({ ...option.value, animation: false }, { replaceMerge: REPLACED });
  if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height });
}

watch(option, draw, { flush: 'post' });
onBeforeUnmount(() => chart?.dispose());

function savePicture(format: 'png' | 'svg'): void {
  const figure = { ...size.value, title: props.title, option: props.option, theme: theme.value };
  emit('save', pictureFile(figure, format));
}

const saveItems = [
  { label: 'Save as PNG', run: () => savePicture('png') },
  { label: 'Save as SVG', run: () => savePicture('svg') },
  { label: 'Save as CSV', run: () => emit('save', tableFile(props.title, props.table())) },
];
</script>

<template>
  <figure class="chart-frame">
    <figcaption>
      <span class="chart-title" :title>{{ title }}</span>
      <slot name="tools" />
      <ActionMenu :items="saveItems">
        <IconButton :label="`Save chart: ${title}`" :icon="Download" />
      </ActionMenu>
    </figcaption>
    <div class="chart-room">
      <div ref="plot" class="chart-plot" role="img" :aria-label="`${title}. ${summary}`" />
    </div>
  </figure>
</template>

<style scoped>
.chart-frame {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  width: 100%;
  height: 100%;
  margin: 0;
}

figcaption {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

.chart-title {
  flex: 1;
  overflow: hidden;
  font-size: var(--text-sm);
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}

/* The plot is out of the flow, so that its canvas never keeps the frame from shrinking. */
.chart-room {
  position: relative;
}

.chart-plot {
  position: absolute;
  inset: 0;
  overflow: hidden;
}

:deep(.chart-tooltip) {
  display: grid;
  grid-template-columns: minmax(0, auto) auto;
  gap: 2px var(--space-3);
  max-width: 280px;
  font-variant-numeric: tabular-nums;
}

:deep(.chart-tooltip span) {
  overflow: hidden;
  text-overflow: ellipsis;
}

:deep(.chart-tooltip b) {
  font-weight: 600;
  text-align: right;
}
</style>
