<script setup lang="ts">
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { Look } from './options/common.ts';
import { radarOption, radarTable, type RadarData } from './options/radar.ts';

const props = defineProps<RadarData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile] }>();

const option = (look: Look) => radarOption(props, look);
const table = () => radarTable(props);
</script>

<template>
  <ChartFrame
    :title
    :summary="`Radar chart of ${series.map(({ name }) => name).join(', ')}.`"
    :option
    :table
    @save="emit('save', $event)"
  />
</template>
