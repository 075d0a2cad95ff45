<script setup lang="ts">
import { Weight } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { loadsAt } from '../../../../core/loads/at-pose.ts';
import { drawLoads } from '../../../../core/loads/drawing.ts';
import { hasLoadsToShow, ratedActuators } from '../../../../core/loads/metrics.ts';
import { reasonsIn } from '../../../../core/loads/sheet.ts';
import { AXIS_FIGURES, axisLabel, summaryLines } from '../../../../core/loads/wording.ts';
import { isMachine } from '../../../../core/project/model.ts';
import AdviceList from '../../../components/AdviceList.vue';
import EmptyState from '../../../components/EmptyState.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { MachineScene } from '../../../components/on-demand.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import ActuatorRatings from '../../design/dock/ActuatorRatings.vue';
import LoadSettings from '../../design/settings/LoadSettings.vue';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import JobStatus from '../frame/JobStatus.vue';
import { useJob } from '../frame/use-job.ts';
import EffortBars from './EffortBars.vue';
import FigureTable, { type FigureRow } from './FigureTable.vue';
import ModeList from './ModeList.vue';
import { useVibration } from './use-vibration.ts';

const PAGES = [
  { value: 'force', label: 'Force' },
  { value: 'speed', label: 'Speed' },
  { value: 'stiffness', label: 'Stiffness' },
  { value: 'inputs', label: 'Load and ratings' },
] as const;
type Page = (typeof PAGES)[number]['value'];

const CONTENTS = {
  force: {
    title: 'Available on top of the load',
    summary: ['effort', 'utilization'],
    lacks: 'a load, or the actuators’ rated effort',
  },
  speed: {
    title: 'Available on one axis at a time',
    summary: [],
    lacks: 'the actuators’ top speed',
  },
  stiffness: {
    title: 'Stiffness on each axis',
    summary: ['stiffness', 'turnStiffness', 'deflection', 'turnDeflection', 'frequency'],
    lacks: 'the actuators’ stiffness',
  },
};

const editor = useEditor();
const pose = usePose();
const page = useAnalysis().remember<Page>('loads page', () => 'force');
const model = computed(() => (isMachine(editor.model) ? editor.model : null));
const isAsked = computed(() => model.value !== null && hasLoadsToShow(model.value));
const job = useJob('loads', () => (isAsked.value ? {} : null));
const here = computed(() => model.value && loadsAt(model.value, pose.pose));
const worst = computed(() => (job.isStale ? null : job.result?.task) ?? undefined);

const sheet = computed(() => {
  const shown = AXIS_FIGURES.find(({ name }) => name === page.value);
  if (!model.value || !here.value || !shown) return null;
  const { name, unit } = shown;
  const { figures, axes, efforts } = here.value;
  const contents = CONTENTS[name];
  const summary = summaryLines(model.value)
    .filter((line) => contents.summary.some((wanted) => wanted === line.name))
    .map((line): FigureRow => ({
      ...line,
      here: figures[line.name],
      worst: worst.value?.figures[line.name],
    }));
  const onAxes = axes.flatMap(({ axis, [name]: figure }, index): FigureRow[] => {
    const row = { label: axisLabel(axis), unit: unit(axis, editor.units) };
    return figure ? [{ ...row, here: figure, worst: worst.value?.axes[index][name] }] : [];
  });
  const reasons = new Set(
    [here.value, worst.value].flatMap((each) => (each ? reasonsIn(each) : [])),
  );
  const hasEfforts = name === 'force' && summary.length > 0;
  const actuators = hasEfforts ? ratedActuators(model.value) : null;
  return { ...contents, summary, onAxes, reasons, efforts, actuators };
});

const played = ref<number>();
const swinging = useVibration(() => here.value?.modes?.at(played.value ?? Infinity)?.shape);
const loaded = computed(() =>
  model.value && here.value ? drawLoads(model.value, here.value) : pose.drawing,
);
watch(page, () => (played.value = undefined));
</script>

<template>
  <AnalysisFrame>
    <template #actions><JobStatus v-if="isAsked" :job /></template>
    <template #settings><SegmentedControl v-model="page" label="Show" :options="PAGES" /></template>

    <div v-if="!sheet" class="scroll" tabindex="0">
      <LoadSettings class="load" />
      <section class="ratings" aria-label="Actuators">
        <h2>Actuators</h2>
        <ActuatorRatings />
      </section>
    </div>
    <EmptyState
      v-else-if="sheet.summary.length + sheet.onAxes.length === 0"
      :icon="Weight"
      title="Say what it carries, and with what"
    >
      <p class="muted">This needs {{ sheet.lacks }}.</p>
      <template #actions>
        <button class="button large primary" @click="page = 'inputs'">
          Set the load and ratings
        </button>
      </template>
    </EmptyState>
    <div v-else class="scroll sheet" tabindex="0">
      <div v-if="page === 'force' && worst && job.result?.advice.length" class="remark">
        <AdviceList :advice="job.result.advice" />
      </div>
      <p v-if="job.failure" class="problem remark" role="alert">{{ job.failure }}</p>
      <p v-for="reason in sheet.reasons" :key="reason" class="problem remark">{{ reason }}</p>
      <FigureTable title="In brief" :rows="sheet.summary" />
      <div v-if="sheet.actuators">
        <EffortBars
          :actuators="sheet.actuators"
          :efforts="sheet.efforts"
          :ranges="worst?.efforts"
        />
      </div>
      <ModeList v-if="page === 'stiffness' && here?.modes" v-model="played" :modes="here.modes" />
      <FigureTable :title="sheet.title" :rows="sheet.onAxes" />
      <p class="hint remark">
        <template v-if="page === 'stiffness'"
          >Only the actuators give way, and only the payload has mass, so the real machine is
          softer.</template
        >
        <template v-if="page === 'force'"
          >The machine stands still, its legs weigh nothing, and its joints have no
          friction.</template
        >
        <template v-if="worst"> Click a worst case to move the machine there.</template>
      </p>
    </div>

    <template #machine>
      <MachineScene
        :drawing="swinging ?? loaded"
        :ghost="swinging && pose.drawing"
        :label="`Efforts on ${editor.design.name}`"
      />
    </template>
  </AnalysisFrame>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template-columns: minmax(0, 860px);
  align-content: start;
  gap: var(--space-3);
  padding: var(--space-1) 0 var(--space-3);
}

.remark {
  margin: 0 var(--space-3);
}

.load {
  max-width: 420px;
}

.ratings {
  display: grid;
  gap: var(--space-1);
  padding: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
