<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import { stepFor } from '../../editing/entry.ts';

type Span = readonly [number, number];

const props = defineProps<{
  label: string;
  value: number;
  range: Span;
  /** The part of the track to colour; by default, up to the value. */
  marked?: Span | null;
}>();
const emit = defineEmits<{ slide: [value: number]; grab: []; release: [] }>();

/** A range may follow the value, but must hold still under the hand. */
const held = ref<Span | null>(null);
const track = computed(() => {
  const [low, high] = held.value ?? props.range;
  const step = stepFor([low, high]);
  const snap = (end: number) => Number((Math.round(end / step) * step).toPrecision(12));
  return { step, min: snap(low), max: snap(high) };
});
const band = computed(() => {
  const { min, max } = track.value;
  const percent = (at: number) => `${(100 * (at - min)) / (max - min || 1)}%`;
  const [from, to] = props.marked === undefined ? [min, props.value] : (props.marked ?? [min, min]);
  return { '--from': percent(from), '--to': percent(to) };
});

function grab(): void {
  if (held.value) return;
  held.value = props.range;
  emit('grab');
}

function release(): void {
  if (!held.value) return;
  held.value = null;
  emit('release');
}

function slide(event: Event): void {
  emit('slide', (event.target as HTMLInputElement).valueAsNumber);
}

onUnmounted(release);
</script>

<template>
  <input
    type="range"
    v-bind="track"
    :class="{ banded: marked !== undefined }"
    :style="band"
    :aria-label="label"
    :value="value"
    @pointerdown="grab"
    @keydown="grab"
    @input="slide"
    @pointerup="release"
    @pointercancel="release"
    @keyup="release"
    @blur="release"
  />
</template>

<style scoped>
input {
  --fill: color-mix(in srgb, var(--accent) 55%, var(--surface));

  width: 100%;
  min-width: 0;
  height: 16px;
  margin: 0;
  border-radius: var(--radius);
  background: linear-gradient(
      to right,
      var(--border) var(--from),
      var(--fill) var(--from) var(--to),
      var(--border) var(--to)
    )
    center / calc(100% - 12px) 3px no-repeat;
  cursor: pointer;
  appearance: none;
}

.banded {
  background-size: calc(100% - 12px) 5px;
}

input::-webkit-slider-thumb {
  width: 12px;
  height: 12px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  appearance: none;
}

input::-moz-range-thumb {
  width: 8px;
  height: 8px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
}
</style>
