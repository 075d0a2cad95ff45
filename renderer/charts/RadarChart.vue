<script setup lang="ts">
import { computed } from 'vue';
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { Look } from './options/common.ts';
import { completeAxes, radarOption, radarTable, type RadarData } from './options/radar.ts';

const props = defineProps<RadarData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile] }>();

const option = (look: Look) => radarOption(props, look);
const table = () => radarTable(props);

const leftOut = computed(() => {
  const shown = completeAxes(props).axes;
  return props.axes.filter((axis) => !shown.includes(axis)).map(({ label }) => label);
});
</script>

<template>
  <ChartFrame
    :title
    :summary="`Radar chart of ${series.map(({ name }) => name).join(', ')}.`"
    :option
    :table
    @save="emit('save', $event)"
  >
    <template #tools
      ><span v-if="leftOut.length > 0" class="hint" :title="leftOut.join(', ')"
        >{{ leftOut.length }} left out: not known for all</span
      ></template
    ></ChartFrame
  >
</template>
