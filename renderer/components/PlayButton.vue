<script setup lang="ts">
/** Drives an angle round and round, or to and fro where it cannot turn fully. */
import { Pause, Play } from 'lucide-vue-next';
import { onBeforeUnmount, ref } from 'vue';
import IconButton from './IconButton.vue';

const props = defineProps<{ value: number; reach: [number, number] | null }>();
const emit = defineEmits<{ move: [value: number] }>();

const DEGREES_PER_MS = 0.09;
/** A hidden tab gets no frames, and should not leap when it returns. */
const LONGEST_FRAME_MS = 100;

const isPlaying = ref(false);
let frame = 0;
let direction = 1;
let before: number | undefined;

function nextAngle([low, high]: [number, number], step: number): number {
  if (high - low >= 360) return low + ((((props.value + step - low) % 360) + 360) % 360);
  const next = props.value + direction * step;
  if (next > low && next < high) return next;
  direction = next >= high ? -1 : 1;
  return Math.min(high, Math.max(low, next));
}

function advance(now: number): void {
  if (!props.reach) return stop();
  const elapsed = Math.min(now - (before ?? now), LONGEST_FRAME_MS);
  before = now;
  emit('move', nextAngle(props.reach, elapsed * DEGREES_PER_MS));
  frame = requestAnimationFrame(advance);
}

function start(): void {
  isPlaying.value = true;
  before = undefined;
  frame = requestAnimationFrame(advance);
}

function stop(): void {
  isPlaying.value = false;
  cancelAnimationFrame(frame);
}

onBeforeUnmount(stop);
</script>

<template>
  <IconButton
    :label="isPlaying ? 'Pause' : 'Play'"
    :icon="isPlaying ? Pause : Play"
    :disabled="!reach"
    @click="isPlaying ? stop() : start()"
  />
</template>
