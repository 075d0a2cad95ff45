<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import {
  activeMetrics,
  metricValue,
  type MetricInfo,
} from '../../../../core/analysis/metrics/metrics.ts';
import { inMode, modeName, modeOf } from '../../../../core/mechanisms/working-modes.ts';
import { adoptMode, signsOf, varyMode, type WorkingMode } from '../../../../core/survey/modes.ts';
import { tableFile } from '../../../charts/chart-file.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import IconButton from '../../../components/IconButton.vue';
import { unlessRefused } from '../../../editing/entry.ts';
import { retargetStudy } from '../../../editing/study.ts';
import { wordMetric } from '../../../evaluation/figures.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useFiles } from '../../../stores/files.ts';
import { useShell } from '../../../stores/shell.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import TrialPanel from '../frame/TrialPanel.vue';
import { useJob } from '../frame/use-job.ts';
import { useTrial } from '../frame/use-trial.ts';
import ModeCard from './ModeCard.vue';
import { spellMode } from './spell-mode.ts';

/** Under the metric that ranks the cards. These are not estimates, so they fit on one line. */
const ON_CARDS = ['home.dexterity', 'task.dexterity'];

const editor = useEditor();
const files = useFiles();
const shell = useShell();
const { remember } = useAnalysis();
const rankedBy = remember('modes ranking', () => 'workspace.gci');
const onlyAtHome = remember('modes at home', () => false);

const job = useJob('modes', () => ({}), {
  essence: (design) => inMode(design, modeOf(design).fill(1)),
});

const metrics = computed(() => activeMetrics(editor.model));
const current = computed(() => modeName(modeOf(editor.design)));
const all = computed(() => job.result?.modes ?? []);
const ranking = computed(
  () => metrics.value.find(({ id }) => id === rankedBy.value) ?? metrics.value[0],
);
/** A sliver of workspace away from home can score well, so modes that reach home come first. */
const ranked = computed(() => {
  const { id, better } = ranking.value;
  const sign = better === 'lower' ? -1 : 1;
  const merit = (mode: WorkingMode) => sign * (metricValue(mode.metrics, id) ?? -sign * Infinity);
  return all.value
    .filter(({ reachesHome }) => reachesHome || !onlyAtHome.value)
    .sort((a, b) => Number(b.reachesHome) - Number(a.reachesHome) || merit(b) - merit(a) || 0);
});
const onCards = computed(() => [
  ranking.value,
  ...metrics.value.filter((metric) => ON_CARDS.includes(metric.id) && metric !== ranking.value),
]);

const triedName = ref('');
const tried = computed(() => all.value.find(({ name }) => name === triedName.value));
const trial = useTrial(() =>
  unlessRefused(
    () => tried.value && inMode(editor.design, signsOf(editor.design, triedName.value)),
  ),
);

function figuresOf({ metrics: values, errors }: WorkingMode, shown: MetricInfo[]) {
  return shown.map((metric) => {
    const [value, error] = [values, errors].map((tree) => metricValue(tree, metric.id));
    const unit = job.result?.metricUnits[metric.id];
    return { label: metric.label, ...wordMetric(metric, value, error, unit) };
  });
}

function adopt(name: string): void {
  if (!editor.act((project) => adoptMode(project, name, { design: editor.design.name }))) return;
  triedName.value = '';
  shell.announce(`The design now works in mode ${spellMode(name)}.`);
}

function letStudyChoose(): void {
  if (!editor.act((project) => varyMode(retargetStudy(project, editor.design)))) return;
  shell.announce('The study now varies the branch of each leg.');
  shell.view = 'optimize';
}

function saveTable(): void {
  const head = metrics.value.flatMap(({ id }) => [id, `${id} error`]);
  const rows = ranked.value.map((mode) => [
    ...[...mode.name].map((sign) => Number(`${sign}1`)),
    mode.reachesHome ? 'yes' : 'no',
    ...metrics.value.flatMap(({ id }) => [
      metricValue(mode.metrics, id),
      metricValue(mode.errors, id),
    ]),
  ]);
  const legs = (job.result?.legs ?? []).map((leg) => `Branch of leg ${leg}`);
  void files.saveExport(tableFile('Working modes', [[...legs, 'Reaches home', ...head], ...rows]));
}
</script>

<template>
  <AnalysisFrame :job :preview="trial.drawing.value">
    <template #actions>
      <button class="button" @click="letStudyChoose">Let the study choose</button>
      <IconButton
        label="Save the modes as CSV"
        :icon="Download"
        :disabled="!job.result"
        @click="saveTable"
      />
    </template>
    <template #settings>
      <AnalysisSetting label="Best first, by">
        <SelectField
          label="Best first, by"
          :value="ranking.id"
          :options="metrics.map(({ id, label }) => ({ value: id, label }))"
          :commit="(id) => void (rankedBy = id)"
        />
      </AnalysisSetting>
      <CheckField :checked="onlyAtHome" :commit="(is) => void (onlyAtHome = is)">
        Only those that reach home
      </CheckField>
    </template>

    <ul class="scroll picture-cards" aria-label="Working modes">
      <ModeCard
        v-for="mode in ranked"
        :key="mode.name"
        :mode
        :figures="figuresOf(mode, onCards)"
        :is-current="mode.name === current"
        :is-tried="mode === tried"
        @try="triedName = mode.name"
        @adopt="adopt(mode.name)"
      />
    </ul>
    <p class="row analysis-footer hint">
      {{ ranked.length }} of {{ all.length }} modes. The signs are the branches of legs
      {{ job.result?.legs.join(', ') }}. Click a picture for all its metrics.
    </p>

    <template v-if="tried" #controls>
      <TrialPanel
        :title="`Mode ${spellMode(tried.name)}`"
        :rows="figuresOf(tried, metrics)"
        @close="triedName = ''"
      >
        <template v-if="tried.name !== current" #actions>
          <button class="button" @click="trial.keepCopy(tried.name)">Keep as a new design</button>
          <button class="button primary" @click="adopt(tried.name)">Adopt</button>
        </template>
      </TrialPanel>
    </template>
  </AnalysisFrame>
</template>
