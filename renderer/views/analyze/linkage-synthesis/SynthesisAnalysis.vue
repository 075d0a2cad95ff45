<script setup lang="ts">
import { Plus, SearchX } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { drawMachine } from '../../../../core/analysis/drawing.ts';
import { unitLabel } from '../../../../core/format.ts';
import type { LinkageModel } from '../../../../core/linkage/model.ts';
import { reportOnLinkage } from '../../../../core/linkage/report.ts';
import { synthesizeLinkage } from '../../../../core/linkage/synthesis.ts';
import { uniqueName } from '../../../../core/project/designs.ts';
import { resolveDesign } from '../../../../core/project/resolve/design.ts';
import type { Design } from '../../../../core/project/types.ts';
import AdviceList from '../../../components/AdviceList.vue';
import EmptyState from '../../../components/EmptyState.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import { MachineScene } from '../../../components/on-demand.ts';
import PoseSlider from '../../../components/PoseSlider.vue';
import { explain } from '../../../editing/entry.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useShell } from '../../../stores/shell.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import TurnChart from '../linkage-turn/TurnChart.vue';
import { TURN_STEPS, useLinkage } from '../linkage-turn/use-linkage.ts';
import FoundTable from './FoundTable.vue';
import { useAim, type Setting } from './use-aim.ts';

const FULL_TURN: [number, number] = [-180, 180];

const editor = useEditor();
const shell = useShell();
const { model, report } = useLinkage();
const { motion, motions, aim, set } = useAim(report.value, !model.value.family.flat);
const input = ref(90);
const unit = computed(() => unitLabel(model.value.bar.surface.quantity, editor.units));

const fields = computed(() => {
  const all: [Setting, string, string][] = [
    ['swing', 'Swing', '°'],
    ['advance', 'Advance', '°'],
    ['lead', 'Lead', '°'],
    ['balance', 'Balance', ''],
    ['size', 'Output link', unit.value],
    ['longest', 'Longest link', '×'],
    ['worstAngle', 'Worst angle', '°'],
  ];
  return all.filter(([setting]) => aim.value[setting] !== undefined);
});

const outcome = computed(() => {
  try {
    const design = synthesizeLinkage(aim.value);
    const made = resolveDesign(editor.project, design) as LinkageModel;
    return { found: { design, model: made, report: reportOnLinkage(made, TURN_STEPS) } };
  } catch (error) {
    return { failure: explain(error) };
  }
});
const found = computed(() => outcome.value.found);

function keep(design: Design): void {
  editor.addDesign((project) => ({
    ...project,
    designs: [...project.designs, { ...design, name: uniqueName(project, design.name) }],
  }));
  shell.view = 'design';
}
</script>

<template>
  <AnalysisFrame>
    <template #actions>
      <button class="button primary" :disabled="!found" @click="found && keep(found.design)">
        <Plus aria-hidden="true" /> Keep as a design
      </button>
    </template>
    <template #settings>
      <AnalysisSetting label="Motion">
        <SelectField
          label="Motion"
          :value="motion"
          :options="motions"
          :commit="(chosen) => void (motion = chosen)"
        />
      </AnalysisSetting>
      <AnalysisSetting v-for="[setting, label, suffix] in fields" :key="setting" :label>
        <NumberField :label :value="aim[setting]" :unit="suffix" :commit="set(setting)" />
      </AnalysisSetting>
    </template>

    <div v-if="found" class="scroll found" tabindex="0">
      <FoundTable :found="found.report" :present="report" :unit />
      <div class="chart">
        <TurnChart
          figure="transmissionAngle"
          :turn="found.report.turn"
          :input
          @pick="input = $event"
        />
      </div>
    </div>
    <EmptyState v-else :icon="SearchX" title="Nothing was found">
      <p class="muted" role="alert">{{ outcome.failure }}</p>
    </EmptyState>

    <template v-if="found" #machine>
      <MachineScene
        :drawing="drawMachine(found.model, { input })"
        :label="`Model of ${found.design.name}`"
        :fit-key="JSON.stringify(aim)"
      />
    </template>
    <template v-if="found" #controls>
      <div class="controls">
        <AdviceList v-if="found.report.advice.length > 0" :advice="found.report.advice" />
        <PoseSlider
          coordinate="input"
          unit="°"
          :value="input"
          :span="FULL_TURN"
          :reach="FULL_TURN"
          @move="input = $event"
        />
      </div>
    </template>
  </AnalysisFrame>
</template>

<style scoped>
.found {
  display: grid;
  grid-template: auto minmax(200px, 1fr) / minmax(0, 1fr);
}

.chart {
  padding: var(--space-2) var(--space-3);
}

.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
