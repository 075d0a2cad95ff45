<script setup lang="ts">
/** The classes over the sizes of input and output, with the design marked among them. */
import { computed, useTemplateRef } from 'vue';
import { formatNumber } from '../../../../core/format.ts';
import type { ClassMap, Sizes } from '../../../../core/linkage/classes.ts';
import { CLASS_LABELS } from '../../../../core/linkage/report.ts';
import { roundScale, ticksOf } from '../../../charts/ticks.ts';
import { useElementSize } from '../../../charts/use-element-size.ts';
import { CLASS_COLOURS } from './class-colours.ts';

const props = defineProps<{ map: ClassMap; unit: string }>();

const MARGIN = { left: 50, top: 8, right: 16, bottom: 40 };

const room = useElementSize(useTemplateRef('root'));
const side = computed(() => {
  const { width, height } = room.value;
  const { left, top, right, bottom } = MARGIN;
  return Math.max(10, Math.min(width - left - right, height - top - bottom));
});
const across = (input: number) => MARGIN.left + (side.value * input) / props.map.extent;
const down = (output: number) => MARGIN.top + side.value * (1 - output / props.map.extent);
const place = ([input, output]: Sizes) => `${across(input)},${down(output)}`;
const named = (link: string) => (props.unit ? `${link} (${props.unit})` : link);

const ticks = computed(() => {
  const { extent } = props.map;
  if (props.unit === '°') return [0, 30, 60, 90, 120, 150, 180];
  return ticksOf(roundScale([0, extent], side.value / 56)).filter((tick) => tick <= extent);
});
const zeroMean = computed(() =>
  props.map.zeroMean
    .map((sizes, i, all) => (sizes ? `${all[i - 1] ? 'L' : 'M'}${place(sizes)}` : ''))
    .join(''),
);
</script>

<template>
  <div ref="root" class="map">
    <svg role="img" aria-label="Mobility classes over the sizes of input and output">
      <polygon
        v-for="(region, i) in map.regions"
        :key="i"
        :points="region.corners.map(place).join(' ')"
        :style="{ color: CLASS_COLOURS[region.class] }"
      >
        <title>{{ CLASS_LABELS[region.class] }}</title>
      </polygon>
      <rect :x="MARGIN.left" :y="MARGIN.top" :width="side" :height="side" />
      <path class="zero-mean" :d="zeroMean" />
      <circle :cx="across(map.design[0])" :cy="down(map.design[1])" r="5.5" />
      <g v-for="tick in ticks" :key="tick" class="ticks">
        <text :x="across(tick)" :y="down(0) + 16">{{ formatNumber(tick) }}</text>
        <text class="beside" :x="MARGIN.left - 6" :y="down(tick)">{{ formatNumber(tick) }}</text>
      </g>
      <text :x="MARGIN.left + side / 2" :y="down(0) + 34">{{ named('input') }}</text>
      <text :transform="`translate(11 ${MARGIN.top + side / 2}) rotate(-90)`">
        {{ named('output') }}
      </text>
    </svg>
  </div>
</template>

<style scoped>
.map {
  position: relative;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  font-size: var(--text-xs);
}

/* The stroke hides the seam between two regions of one class. */
polygon {
  fill: currentcolor;
  stroke: currentcolor;
  stroke-linejoin: round;
}

rect {
  fill: none;
  stroke: var(--border-strong);
}

.zero-mean {
  fill: none;
  stroke: var(--text);
  stroke-dasharray: 4 3;
}

circle {
  fill: var(--text);
  stroke: var(--surface);
  stroke-width: 2;
}

text {
  fill: var(--text);
  text-anchor: middle;
}

.ticks text {
  fill: var(--text-muted);
}

.beside {
  text-anchor: end;
  dominant-baseline: central;
}
</style>
