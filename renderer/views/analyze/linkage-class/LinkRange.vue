<script setup lang="ts">
/** The classes that one link passes through as it grows, and the span that keeps the present one. */
import { computed } from 'vue';
import { formatNumber } from '../../../../core/format.ts';
import type { ClassRange } from '../../../../core/linkage/classes.ts';
import { CLASS_LABELS } from '../../../../core/linkage/report.ts';
import { CLASS_COLOURS } from './class-colours.ts';

const props = defineProps<{ label: string; size: number; ranges: ClassRange[]; unit: string }>();

const end = computed(() => Math.max(props.size, ...props.ranges.map(({ to }) => to)));
const share = (size: number) => `${(100 * size) / end.value}%`;
const spanOf = ({ from, to }: ClassRange) => `${formatNumber(from, 4)} to ${formatNumber(to, 4)}`;
const present = computed(() => props.ranges.find(({ to }) => props.size <= to));
</script>

<template>
  <div>
    <p class="row">
      <span class="grow">{{ label }}</span>
      <span class="hint figure">{{ present ? `${spanOf(present)} ${unit}` : 'too long' }}</span>
    </p>
    <div class="bar">
      <span
        v-for="range in ranges"
        :key="range.from"
        :title="`${CLASS_LABELS[range.class]}: ${spanOf(range)} ${unit}`"
        :style="{ width: share(range.to - range.from), background: CLASS_COLOURS[range.class] }"
      />
      <span class="here" :style="{ left: share(size) }" />
    </div>
  </div>
</template>

<style scoped>
.bar {
  position: relative;
  display: flex;
  height: 12px;
  margin-top: 2px;
  background: var(--surface-hover);
}

.here {
  position: absolute;
  inset-block: -2px;
  width: 3px;
  border-radius: 2px;
  background: var(--text);
  translate: -50%;
}
</style>
