<script setup lang="ts">
import { SearchX, SlidersHorizontal } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { formatMetric, formatNumber, formatQuantity } from '../../../../core/format.ts';
import { withParameters } from '../../../../core/project/designs.ts';
import type { Accuracy } from '../../../../core/survey/measure-variant.ts';
import type { SweepPoint } from '../../../../core/survey/sweep.ts';
import EmptyState from '../../../components/EmptyState.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { findMetric } from '../../../evaluation/figures.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useShell } from '../../../stores/shell.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import TrialPanel from '../frame/TrialPanel.vue';
import { useJob } from '../frame/use-job.ts';
import { useTrial } from '../frame/use-trial.ts';
import SweepChart from './SweepChart.vue';
import SweepSettings from './SweepSettings.vue';
import { useSweepSettings } from './use-sweep-settings.ts';

const DETAIL = [
  { value: 'coarse', label: 'Quick' },
  { value: 'full', label: 'Fine' },
] as const;
/** For one parameter, and for two. */
const POINTS = { coarse: [31, 16], full: [61, 31] };

const editor = useEditor();
const shell = useShell();
const { parameters, axes, formula } = useSweepSettings();
const accuracy = useAnalysis().remember<Accuracy>('sweep accuracy', () => 'coarse');

function options() {
  if (axes.value.length === 0) return null;
  return {
    vary: Object.fromEntries(axes.value.map(({ name, variation }) => [name, variation])),
    formulas: [formula.value],
    points: POINTS[accuracy.value][axes.value.length - 1],
    accuracy: accuracy.value,
  };
}

const job = useJob('sweep', options, {
  essence: (design) =>
    withParameters(design, Object.fromEntries(axes.value.map(({ name }) => [name, 0]))),
});

const points = computed(() => job.result?.points ?? []);
const valued = computed(() => points.value.filter(({ values }) => values[0] !== null));
const extremes = computed(() => {
  const sorted = valued.value.toSorted((a, b) => Number(a.values[0]) - Number(b.values[0]));
  return { Least: sorted[0], Greatest: sorted[sorted.length - 1] };
});

const triedIndex = ref<number>();
const tried = computed(() => points.value.at(triedIndex.value ?? Infinity));
const trial = useTrial(() => tried.value && withParameters(editor.design, tried.value.parameters));
watch(points, () => (triedIndex.value = undefined));

function wordValue({ values: [value], errors: [error] }: SweepPoint) {
  const [text = ''] = job.result?.formulas ?? [];
  const metric = findMetric(text);
  const written = metric
    ? formatMetric(metric, value, error)
    : {
        value: value === null ? '–' : formatNumber(value),
        error: error ? `± ${formatNumber(error, 2)}` : '',
      };
  const unit = (metric && value !== null && job.result?.metricUnits[metric.id]) || '';
  return {
    label: metric?.label ?? text,
    value: written.value,
    note: `${written.error} ${unit}`.trim(),
  };
}

function rowsOf(point: SweepPoint) {
  const swept = parameters.value.filter(({ name }) => Object.hasOwn(point.parameters, name));
  const rows = swept.map(({ name, label, quantity }) => ({
    label,
    value: formatQuantity(point.parameters[name], quantity, editor.units),
    note: `now ${formatQuantity(editor.model.parameters[name], quantity, editor.units)}`,
  }));
  return [...rows, wordValue(point)];
}

function apply(): void {
  trial.adopt('The design has taken these values.');
  triedIndex.value = undefined;
}
</script>

<template>
  <AnalysisFrame v-if="axes.length > 0" :job :preview="trial.drawing.value">
    <template #actions>
      <SegmentedControl v-model="accuracy" label="Detail" :options="DETAIL" />
    </template>
    <template #settings><SweepSettings /></template>

    <template v-if="job.result && valued.length > 0">
      <div class="grow analysis-chart">
        <SweepChart
          :sweep="job.result"
          :marked="{ ...editor.model.parameters, ...tried?.parameters }"
          @pick="triedIndex = $event"
        />
      </div>
      <div class="row analysis-footer">
        <p class="grow hint">Click to try a design. Where there is no value, a click says why.</p>
        <button
          v-for="(point, label) in extremes"
          :key="label"
          class="button quiet figure"
          @click="triedIndex = points.indexOf(point)"
        >
          {{ label }} {{ wordValue(point).value }}
        </button>
      </div>
    </template>
    <EmptyState v-else :icon="SearchX" title="It has no value anywhere in this sweep">
      <p class="muted">{{ points.at(0)?.reasons[0] }} Choose another metric, or another range.</p>
    </EmptyState>

    <template v-if="tried" #controls>
      <TrialPanel title="Trying this design" :rows="rowsOf(tried)" @close="triedIndex = undefined">
        <p v-if="tried.reasons[0]" class="problem">{{ tried.reasons[0] }}</p>
        <template v-if="trial.drawing.value" #actions>
          <button class="button" @click="trial.keepCopy('variant')">Keep as a new design</button>
          <button class="button primary" @click="apply">Apply</button>
        </template>
      </TrialPanel>
    </template>
  </AnalysisFrame>
  <AnalysisFrame v-else>
    <EmptyState :icon="SlidersHorizontal" title="A sweep needs a parameter">
      <p class="muted">Add one to the design, and write a dimension as a formula of it.</p>
      <template #actions>
        <button class="button large primary" @click="shell.view = 'design'">
          Go to the design
        </button>
      </template>
    </EmptyState>
  </AnalysisFrame>
</template>
