<script setup lang="ts">
import { computed, watch } from 'vue';
import {
  CLAIM_LABELS,
  CLAIMS,
  DEFAULT_BUDGET,
  describeVerdict,
} from '../../../../core/proof/verdict.ts';
import { explainVerdict } from '../../../../core/proof/wording.ts';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import VerdictBadge from '../../../components/VerdictBadge.vue';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import { useJob } from '../frame/use-job.ts';

const EFFORTS = [
  { value: 'usual', label: 'Usual' },
  { value: 'long', label: 'Twenty times as long' },
] as const;
const BUDGETS = { usual: DEFAULT_BUDGET, long: 20 * DEFAULT_BUDGET };

const editor = useEditor();
const pose = usePose();
const effort = useAnalysis().remember<keyof typeof BUDGETS>('proof effort', () => 'usual');
const job = useJob('certify', () => ({ budget: BUDGETS[effort.value] }));

const claims = computed(() => {
  const { result, isStale } = job;
  if (!result) return [];
  return CLAIMS.map((claim) => ({
    label: CLAIM_LABELS[claim],
    found: result[claim],
    // A stale witness may be no pose of the design in hand.
    sentences: isStale ? [] : explainVerdict(editor.model, claim, result[claim]),
  }));
});

watch(
  () => job.result,
  (result) => {
    const witness = result?.reachable.witness ?? result?.singularityFree.witness;
    if (witness && !job.isStale) pose.moveTo(witness);
  },
);
</script>

<template>
  <AnalysisFrame :job>
    <template #settings>
      <AnalysisSetting label="Effort">
        <SegmentedControl v-model="effort" label="Effort" :options="EFFORTS" />
      </AnalysisSetting>
    </template>

    <div class="scroll grow">
      <section v-for="{ label, found, sentences } in claims" :key="label" :aria-label="label">
        <div class="row">
          <h3>{{ label }}</h3>
          <VerdictBadge :verdict="found.verdict">{{ describeVerdict(found) }}</VerdictBadge>
        </div>
        <p v-for="sentence in sentences" :key="sentence" class="muted">{{ sentence }}</p>
        <button
          v-if="found.witness"
          class="button"
          :disabled="job.isStale"
          @click="pose.moveTo(found.witness)"
        >
          Move to this pose
        </button>
      </section>
    </div>
    <div class="row analysis-footer">
      <p class="hint">
        A proof covers every pose, not only samples, for the dimensions exactly as they are written.
      </p>
    </div>
  </AnalysisFrame>
</template>

<style scoped>
.scroll > section {
  display: grid;
  justify-items: start;
  gap: var(--space-2);
  padding: var(--space-4);
  border-bottom: 1px solid var(--border);
}
</style>
