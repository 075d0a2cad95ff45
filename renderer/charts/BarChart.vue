<script setup lang="ts">
import type { ChartFile } from './chart-file.ts';
import ChartFrame from './ChartFrame.vue';
import type { Look } from './options/common.ts';
import { barOption, barTable, type BarData } from './options/bar.ts';

const props = defineProps<BarData & { title: string }>();
const emit = defineEmits<{ save: [file: ChartFile] }>();

const option = (look: Look) => barOption(props, look);
const table = () => barTable(props);
</script>

<template>
  <ChartFrame
    :title
    :summary="`Bars of ${valueLabel}.`"
    :option
    :table
    @save="emit('save', $event)"
  />
</template>
