<script setup lang="ts">
import { ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed } from 'vue';
import { formatNumber } from '../../../../core/format.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import IconButton from '../../../components/IconButton.vue';
import { useAnalysis } from '../../../stores/analysis.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import { useJob } from '../frame/use-job.ts';
import ExportMotion from './ExportMotion.vue';
import MotionEditor from './MotionEditor.vue';
import MotionFindings from './MotionFindings.vue';
import MovingMachine from './MovingMachine.vue';
import NoMotion from './NoMotion.vue';
import PlaybackControls from './PlaybackControls.vue';
import SignalCharts from './SignalCharts.vue';
import { useMotion } from './use-motion.ts';
import { usePlayback } from './use-playback.ts';

const ZOOM = 4;
const NARROWEST = 1e-5;

const motion = useMotion();
/** As shares of the duration, so that it stays within a motion that is edited. */
const view = useAnalysis().remember<Range>('motion view', () => [0, 1]);
const width = computed(() => view.value[1] - view.value[0]);
const span = computed((): Range | undefined => {
  if (!motion.path || width.value >= 1) return undefined;
  const [start, end] = motion.path.span;
  const [from, to] = view.value.map((share) => start + share * (end - start));
  return [from, to];
});

const job = useJob('motion', () => motion.path && { span: span.value });
const playback = usePlayback(
  () => motion.path,
  () => span.value,
);

function zoom(factor: number): void {
  const [start, end] = motion.path?.span ?? [0, 1];
  const size = Math.min(1, width.value / factor);
  const from = Math.min(1 - size, Math.max(0, (playback.time - start) / (end - start) - size / 2));
  view.value = size > 0.99 ? [0, 1] : [from, from + size];
}
</script>

<template>
  <AnalysisFrame v-if="motion.spec && motion.path" :job>
    <template #actions><ExportMotion /></template>
    <template #settings>
      <MotionEditor :spec="motion.spec" :coordinates="motion.path.coordinates" />
    </template>

    <template v-if="job.result">
      <SignalCharts :result="job.result" :playback />
      <div class="row analysis-footer">
        <p v-if="span" class="grow clip">
          Peaks and verdicts are of {{ span.map((time) => formatNumber(time)).join(' to ') }} s
          only.
        </p>
        <p v-else class="grow clip hint">
          Click a chart to move the machine.
          {{ job.result.actuators[0].effort ? '' : 'Set a load in the task to see efforts.' }}
        </p>
        <IconButton
          label="Zoom in on this moment"
          :icon="ZoomIn"
          :disabled="width < NARROWEST"
          @click="zoom(ZOOM)"
        />
        <IconButton
          label="Zoom out in time"
          :icon="ZoomOut"
          :disabled="!span"
          @click="zoom(1 / ZOOM)"
        />
      </div>
    </template>

    <template #machine><MovingMachine :path="motion.path" :time="playback.time" /></template>
    <template #controls>
      <PlaybackControls :playback />
      <MotionFindings
        v-if="job.result"
        :result="job.result"
        :class="{ stale: job.isStale }"
        @seek="playback.seek"
      />
    </template>
  </AnalysisFrame>
  <AnalysisFrame v-else><NoMotion /></AnalysisFrame>
</template>

<style scoped>
.stale {
  opacity: 0.5;
  transition: opacity 0.2s 0.3s;
}
</style>
