<script setup lang="ts">
/** What a step in each varied parameter does, about the chosen candidate. */
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import { formatMetric, formatQuantity } from '../../../core/format.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import type { Candidate, Run } from '../../../core/project/types.ts';
import { candidateProject, rankSteps, type Influence } from '../../../core/survey/influence.ts';
import SelectField from '../../components/fields/SelectField.vue';
import { BarChart } from '../../components/on-demand.ts';
import { startJob, type RunningJob } from '../../connection/jobs.ts';
import { explain } from '../../editing/entry.ts';
import { useFiles } from '../../stores/files.ts';
import { headingOf } from '../../study/reading.ts';

const props = defineProps<{ run: Run; candidate: Candidate }>();
/** Two for each parameter. More would not fit. */
const MOST_BARS = 14;
/** Times the middle bar. A step into a collision, say, takes all of a figure away. */
const CLIFF = 20;

const files = useFiles();
const result = shallowRef<Influence>();
const fraction = ref(0);
const failure = ref('');
const chosen = ref(0);
let job: RunningJob<Influence> | undefined;

async function measure(): Promise<void> {
  job?.cancel();
  [result.value, fraction.value, failure.value] = [undefined, 0, ''];
  const project = candidateProject(props.run, props.candidate);
  const started: RunningJob<Influence> = startJob('influence', project, {}, (progress) => {
    if (job === started) fraction.value = progress.fraction;
  });
  job = started;
  try {
    const answer = await started.result;
    if (job === started) result.value = answer;
  } catch (error) {
    if (job === started) failure.value = explain(error);
  }
}

watch(() => props.candidate, measure, { immediate: true });
onScopeDispose(() => job?.cancel());

const responses = computed(() => {
  const { objectives, design, units, study } = props.run;
  return [
    ...objectives.map(({ formula }) => headingOf(formula, design, units)),
    ...(study.constraints ?? []).map((text) => `Room left in ${text}`),
  ].map((label, value) => ({ value, label }));
});

const chart = computed(() => {
  if (!result.value) return undefined;
  const described = describeParameters(props.run.design);
  const steps = rankSteps(result.value, chosen.value);
  const bars = steps.flatMap(({ parameter, from, to, changes, breaks }) => {
    const { label, quantity } = described.find(({ name }) => name === parameter) ?? described[0];
    const step = formatQuantity(Math.abs(to - from), quantity, props.run.units, 3);
    const value = changes[chosen.value];
    const mark = breaks.length > 0 ? '* ' : '';
    return value === null
      ? []
      : { label: `${mark}${label} ${to > from ? '+' : '−'}${step}`, value };
  });
  const error = Math.max(0, ...steps.map(({ errors }) => errors[chosen.value] ?? 0));
  const sizes = bars.map(({ value }) => Math.abs(value)).sort((a, b) => a - b);
  const gentle = sizes.filter((size) => size <= CLIFF * sizes[sizes.length >> 1]);
  const longest = gentle.length < sizes.length ? 2 * Math.max(...gentle) || undefined : undefined;
  const notes = [
    longest && 'The longest bars are cut short.',
    error > 0 && `Good to ${formatMetric({ kind: 'quantity' }, 0, error).error}.`,
    bars.length < steps.length && `${steps.length - bars.length} steps leave it without a value.`,
    bars.length > MOST_BARS && 'The weakest are left out.',
  ];
  const key = steps.some(({ breaks }) => breaks.length > 0) ? ' (* misses a constraint)' : '';
  const valueLabel = `Change: ${responses.value[chosen.value].label}${key}`;
  return {
    valueLabel,
    bars: bars.slice(0, MOST_BARS),
    longest,
    note: notes.filter(Boolean).join(' '),
  };
});
</script>

<template>
  <div class="influence">
    <div class="row">
      <SelectField
        label="Effect shown"
        :value="chosen"
        :options="responses"
        :commit="(index) => void (chosen = index)"
      />
      <span class="grow hint">{{ chart?.note }}</span>
    </div>
    <BarChart
      v-if="chart"
      title="Which parameters matter"
      :value-label="chart.valueLabel"
      :bars="chart.bars"
      :longest="chart.longest"
      @save="files.saveExport"
    />
    <p v-else-if="failure" class="problem" role="alert">{{ failure }}</p>
    <progress v-else :value="fraction" aria-label="Stepping each parameter" />
  </div>
</template>

<style scoped>
.influence {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

select {
  max-width: 60%;
}

progress {
  place-self: center;
  width: 160px;
}
</style>
