<script setup lang="ts">
/** A chart over time. Its playhead lies over it, so that playing never redraws the curves. */
import { shallowRef } from 'vue';
import type { Cell } from '../../../../core/exchange/csv-table.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import ChartFrame from '../../../charts/ChartFrame.vue';
import type { EChartsType } from '../../../charts/echarts.ts';
import type { OptionBuilder } from '../../../charts/options/common.ts';
import { useFiles } from '../../../stores/files.ts';
import PlayHead from './PlayHead.vue';
import type { Playback } from './use-playback.ts';

const props = defineProps<{
  title: string;
  summary: string;
  option: OptionBuilder;
  table: () => Cell[][];
  playback: Playback;
  /** Stretches of time to shade as faulty. */
  faults?: Range[];
  /** Which of the chart's x axes measures time. */
  axis?: number;
}>();

const files = useFiles();
/** The pixels at which the playback's span begins and ends. */
const ends = shallowRef<Range>();

function listen(chart: EChartsType): void {
  const axis = { xAxisIndex: props.axis ?? 0 };
  chart.on('rendered', () => {
    const [left, right] = props.playback.span.map((time) => chart.convertToPixel(axis, time));
    if (left !== ends.value?.[0] || right !== ends.value[1]) ends.value = [left, right];
  });
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    props.playback.seek(chart.convertFromPixel(axis, offsetX));
  });
}
</script>

<template>
  <div class="time-chart">
    <ChartFrame :title :summary :option :table @ready="listen" @save="files.saveExport" />
    <PlayHead
      v-if="ends"
      :playback
      :faults
      :style="{ left: `${ends[0]}px`, width: `${ends[1] - ends[0]}px` }"
    />
  </div>
</template>

<style scoped>
.time-chart {
  position: relative;
  min-width: 0;
  min-height: 0;
}
</style>
