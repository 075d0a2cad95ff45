<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { activeMetrics } from '../../../core/analysis/metrics/metrics.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import type { Objective } from '../../../core/project/types.ts';
import ActionMenu from '../../components/ActionMenu.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import { normalizeFormula } from '../../editing/entry.ts';
import { hasGoal, withObjectives } from '../../editing/study.ts';
import { useEditor } from '../../stores/editor.ts';
import { useStudy } from '../../stores/study.ts';

const SENSES = [
  { value: 'maximize', label: 'Maximize' },
  { value: 'minimize', label: 'Minimize' },
] as const;

const editor = useEditor();
const study = useStudy();

const write = (objectives: Objective[]) => study.replace(withObjectives(study.spec, objectives));
const change = (index: number, part: Partial<Objective>) =>
  write(study.objectives.with(index, { ...study.objectives[index], ...part }));

function itemFor(label: string, objective: Objective) {
  const add = () => withObjectives(study.spec, [...study.objectives, objective]);
  return {
    label: `${objective.sense === 'maximize' ? 'Highest' : 'Lowest'}: ${label}`,
    aside: objective.formula,
    disabled: hasGoal(study.spec, objective),
    run: () => editor.act((project) => ({ ...project, study: add() })),
  };
}

const suggestions = computed(() => [
  ...activeMetrics(resolveDesign(editor.project, study.design)).map(({ id, label, better }) =>
    itemFor(label, { formula: id, sense: better === 'lower' ? 'minimize' : 'maximize' }),
  ),
  ...describeParameters(study.design)
    .filter(({ name }) => name in study.spec.vary)
    .map(({ name, label }) => itemFor(label, { formula: name, sense: 'minimize' })),
]);
</script>

<template>
  <PanelSection title="Objectives">
    <template #actions>
      <ActionMenu :items="suggestions">
        <IconButton label="Add an objective" :icon="Plus" />
      </ActionMenu>
    </template>
    <FieldGroup v-for="(objective, index) in study.objectives" :key="index">
      <div class="row objective">
        <SelectField
          :label="`Sense of objective ${index + 1}`"
          :value="objective.sense"
          :options="SENSES"
          :commit="(sense) => change(index, { sense })"
        />
        <TextField
          class="grow"
          :label="`Objective ${index + 1}`"
          :text="objective.formula"
          :commit="(typed) => change(index, { formula: normalizeFormula(typed) })"
        />
        <IconButton
          :label="`Remove objective ${index + 1}`"
          :icon="X"
          @click="write(study.objectives.toSpliced(index, 1))"
        />
      </div>
    </FieldGroup>
    <p v-if="study.objectives.length === 0" class="hint">
      A goal fills one in. Any formula of metrics and parameters will do.
    </p>
  </PanelSection>
</template>

<style scoped>
.objective {
  gap: var(--space-1);
}
</style>
