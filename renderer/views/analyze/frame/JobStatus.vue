<script setup lang="ts">
import type { JobState } from './use-job.ts';

defineProps<{ job: JobState }>();
</script>

<template>
  <span v-if="job.isStale" class="badge warning">Stale</span>
  <span v-else-if="job.isStopped && !job.isRunning" class="badge warning">Stopped early</span>
  <template v-if="job.isRunning">
    <progress :value="job.fraction" aria-label="Progress of the analysis" />
    <button class="button" @click="job.stop">Stop</button>
  </template>
  <button v-else-if="job.isStale || job.isStopped" class="button" @click="job.run">
    Run again
  </button>
</template>

<style scoped>
progress {
  flex: none;
  width: 80px;
}
</style>
