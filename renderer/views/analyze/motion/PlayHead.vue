<script setup lang="ts">
import type { Range } from '../../../../core/survey/survey.ts';
import { BELOW_PLOT } from '../../../charts/options/axes.ts';
import type { Playback } from './use-playback.ts';

const props = defineProps<{ playback: Playback; faults?: Range[] }>();

function percentAt(time: number): number {
  const [start, end] = props.playback.span;
  return 100 * Math.min(1, Math.max(0, (time - start) / (end - start)));
}
</script>

<template>
  <div class="overlay" :style="{ bottom: `${BELOW_PLOT}px` }">
    <span
      v-for="([from, to], index) in faults"
      :key="index"
      v-memo="[from, to, playback.span]"
      class="fault"
      :style="{ left: `${percentAt(from)}%`, width: `${percentAt(to) - percentAt(from)}%` }"
    />
    <span class="head" :style="{ left: `${percentAt(playback.time)}%` }" />
  </div>
</template>

<style scoped>
.overlay {
  position: absolute;
  top: calc(var(--control-height) + 10px);
  pointer-events: none;
}

span {
  position: absolute;
  inset-block: 0;
}

.fault {
  min-width: 2px;
  background: color-mix(in srgb, var(--danger) 16%, transparent);
  border-top: 3px solid var(--danger);
}

.head {
  width: 1.5px;
  background: var(--text);
}
</style>
