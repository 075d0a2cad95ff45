<script setup lang="ts">
/** What every analysis stands in: its settings over its results, and the machine beside them. */
import { CircleAlert, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Drawing } from '../../../../core/mechanisms/parts.ts';
import EmptyState from '../../../components/EmptyState.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import { MachineScene } from '../../../components/on-demand.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import JobStatus from './JobStatus.vue';
import PoseControls from './PoseControls.vue';
import type { JobState } from './use-job.ts';

const props = defineProps<{
  job?: JobState;
  /** Shown in place of the design in hand, which then stands faintly behind it. */
  preview?: Drawing;
}>();
defineSlots<{
  /** The results. With a job, they are shown once it has some. */
  default(): unknown;
  /** AnalysisSetting elements. */
  settings?(): unknown;
  /** Buttons beside the title. */
  actions?(): unknown;
  /** In place of the scene. */
  machine?(): unknown;
  /** In place of the pose sliders. */
  controls?(): unknown;
}>();

const editor = useEditor();
const analysis = useAnalysis();
const pose = usePose();

const state = computed(() => {
  const { job } = props;
  if (job?.isRunning) return 'running';
  if (job?.failure) return 'failed';
  if (job?.isStale) return 'stale';
  return !job || job.hasResult ? 'current' : 'waiting';
});
</script>

<template>
  <div class="frame">
    <section class="column" aria-label="Analysis" :data-state="state">
      <div class="toolbar">
        <h2>{{ analysis.current.label }}</h2>
        <p class="grow clip muted" :title="analysis.current.help">{{ analysis.current.help }}</p>
        <JobStatus v-if="job" :job />
        <slot name="actions" />
      </div>
      <FieldGroup v-if="$slots.settings" class="settings">
        <div class="fields"><slot name="settings" /></div>
      </FieldGroup>

      <EmptyState v-if="job?.failure" :icon="CircleAlert" title="This could not be worked out">
        <p class="muted" role="alert">{{ job.failure }}</p>
        <template #actions><button class="button" @click="job.run">Try again</button></template>
      </EmptyState>
      <div
        v-else-if="!job || job.hasResult"
        class="column grow results"
        :class="{ stale: job?.isStale }"
      >
        <slot />
      </div>
      <EmptyState v-else-if="job.isRunning" :icon="analysis.current.icon" title="Working it out…" />
      <EmptyState v-else :icon="analysis.current.icon" title="Ready to run">
        <p class="muted">{{ analysis.current.help }}</p>
        <template #actions>
          <button class="button large primary" @click="job.run">
            <Play aria-hidden="true" /> Run
          </button>
        </template>
      </EmptyState>
    </section>

    <section class="column machine" aria-label="Machine">
      <div class="stage grow">
        <slot name="machine">
          <MachineScene
            :drawing="preview ?? pose.drawing"
            :ghost="preview && pose.drawing"
            :label="`Model of ${editor.design.name}`"
          />
        </slot>
      </div>
      <slot name="controls"><PoseControls /></slot>
    </section>
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(340px, 28vw, 600px);
}

h2 {
  font-size: var(--text-md);
  white-space: nowrap;
}

.settings {
  flex: none;
  padding: var(--space-2) var(--space-3);
  border-bottom: 1px solid var(--border);
}

.fields {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: var(--space-2) var(--space-4);
}

/* After a moment, so that results which follow a drag do not flicker. */
.stale {
  opacity: 0.5;
  transition: opacity 0.2s 0.3s;
}

.results :deep(.analysis-chart) {
  min-height: 0;
  padding: var(--space-2) var(--space-3);
}

.results :deep(.analysis-footer) {
  flex: none;
  height: 36px;
  padding: 0 var(--space-3);
  border-top: 1px solid var(--border);
}

.machine {
  border-left: 1px solid var(--border);
}
</style>
