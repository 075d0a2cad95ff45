<script setup lang="ts">
import { Crosshair } from 'lucide-vue-next';
import { computed } from 'vue';
import { metricValue, type MetricInfo } from '../../../core/analysis/metrics/metrics.ts';
import IconButton from '../../components/IconButton.vue';
import { describeChange, wordMetric } from '../../evaluation/figures.ts';
import { useMetrics } from '../../stores/metrics.ts';
import { usePose } from '../../stores/pose.ts';

const props = defineProps<{ metric: MetricInfo; explained: boolean }>();
const metrics = useMetrics();
const pose = usePose();

const figure = computed(() => {
  const { metric } = props;
  const { evaluation, baseline } = metrics;
  if (!evaluation) return null;
  const value = metricValue(evaluation.metrics, metric.id);
  const error = metricValue(evaluation.errors, metric.id);
  const unit = evaluation.units[metric.id];
  const comparable = baseline && baseline.units[metric.id] === unit;
  const before = comparable ? metricValue(baseline.metrics, metric.id) : null;
  return {
    ...wordMetric(metric, value, error, unit),
    change: describeChange(metric, [before, value], error ?? 0),
    reason: value === null ? evaluation.reasons[metric.id] : undefined,
    witness: evaluation.witnesses[metric.id],
  };
});
const remark = computed(() => figure.value?.reason ?? (props.explained ? props.metric.help : ''));
/** A unit alone stands beside its figure, and an error under it. */
const isNoteShort = computed(() => !figure.value?.note.startsWith('±'));
</script>

<template>
  <div class="metric" :class="metrics.state" :data-metric="metric.id" :title="metric.help">
    <p class="row line">
      <span class="clip label">{{ metric.label }}</span>
      <IconButton
        v-if="figure?.witness"
        class="witness"
        :label="`Show where: ${metric.label}`"
        :icon="Crosshair"
        @click="pose.moveTo(figure.witness)"
      />
      <span class="grow" />
      <span v-if="figure?.change" class="figure change" :class="figure.change.verdict">
        {{ figure.change.text }}
      </span>
      <span class="figure value">{{ figure?.value ?? '…' }}</span>
      <span v-if="isNoteShort && figure?.note" class="figure hint unit">{{ figure.note }}</span>
    </p>
    <p v-if="remark || (!isNoteShort && figure?.note)" class="hint note">
      <span v-if="!isNoteShort && figure?.note" class="figure error">{{ figure.note }}</span>
      {{ remark }}
    </p>
  </div>
</template>

<style scoped>
.metric {
  display: flow-root;
  padding: 3px 0;
  border-top: 1px solid var(--border);
}

.line {
  align-items: baseline;
  gap: var(--space-1);
}

.label {
  font-weight: 500;
}

.witness {
  align-self: center;
  width: 20px;
  height: 18px;
}

.metric:not(:hover, :focus-within) .witness {
  opacity: 0.35;
}

.change {
  margin-right: var(--space-1);
  font-size: var(--text-xs);
}

.value {
  font-size: var(--text-md);
  font-weight: 600;
}

.stale .value {
  color: var(--text-muted);
}

.unit {
  white-space: nowrap;
}

.note {
  line-height: 1.3;
}

.error {
  float: right;
  margin-left: var(--space-2);
}
</style>
