<script setup lang="ts">
import { ChevronRight, Info, Pin } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { activeMetrics, inSections } from '../../../core/analysis/metrics/metrics.ts';
import AdviceList from '../../components/AdviceList.vue';
import IconButton from '../../components/IconButton.vue';
import { useEditor } from '../../stores/editor.ts';
import { useMetrics } from '../../stores/metrics.ts';
import { usePose } from '../../stores/pose.ts';
import MetricRow from './MetricRow.vue';

const STATES = { stale: 'Updating', coarse: 'Estimate', full: 'Up to date' };
/** A longer list starts without its lines of help. */
const MOST_EXPLAINED = 11;

const editor = useEditor();
const metrics = useMetrics();
const pose = usePose();
const advice = computed(() => metrics.evaluation?.advice ?? []);
const listed = computed(() => activeMetrics(editor.model));
const wantsHelp = ref<boolean>();
const explained = computed(() => wantsHelp.value ?? listed.value.length <= MOST_EXPLAINED);
</script>

<template>
  <section class="column" aria-label="Metrics" :data-state="metrics.state">
    <div class="row heading">
      <h2>Metrics</h2>
      <span v-if="metrics.failure" class="badge warning">Stale</span>
      <span v-else class="badge">{{ STATES[metrics.state] }}</span>
      <span class="grow" />
      <IconButton
        label="Explain the metrics"
        :icon="Info"
        :aria-pressed="explained"
        @click="wantsHelp = !explained"
      />
      <IconButton
        label="Measure changes from here"
        :icon="Pin"
        :disabled="metrics.state !== 'full' || metrics.baseline === metrics.evaluation"
        @click="metrics.pinBaseline"
      />
    </div>
    <div class="scroll body" tabindex="0">
      <p v-if="metrics.failure" class="problem" role="alert">
        {{ metrics.failure }}
        <button class="button" @click="metrics.refresh">Try again</button>
      </p>
      <details v-for="section in inSections(listed)" :key="section.title" open>
        <summary class="row hint"><ChevronRight aria-hidden="true" />{{ section.title }}</summary>
        <MetricRow v-for="metric in section.metrics" :key="metric.id" :metric :explained />
      </details>
    </div>
    <div v-if="advice.length > 0" class="warnings" tabindex="0">
      <AdviceList v-slot="{ advice: { witness } }" :advice>
        <button v-if="witness" class="show" @click="pose.moveTo(witness)">Show the pose</button>
      </AdviceList>
    </div>
  </section>
</template>

<style scoped>
.heading {
  flex: none;
  padding: var(--space-2) var(--space-3) 0;
}

.body {
  padding: 0 var(--space-3) var(--space-2);
}

summary {
  gap: 2px;
  padding: var(--space-2) 0 2px;
  font-weight: 600;
  letter-spacing: 0.04em;
  text-transform: uppercase;
  cursor: pointer;
}

summary svg {
  width: 12px;
  height: 12px;
}

[open] > summary svg {
  rotate: 90deg;
}

.warnings {
  flex: none;
  max-height: 36%;
  padding: var(--space-2);
  overflow-y: auto;
  border-top: 1px solid var(--border);
}

.show {
  color: var(--accent);
  font-size: var(--text-xs);
  font-weight: 500;
}
</style>
