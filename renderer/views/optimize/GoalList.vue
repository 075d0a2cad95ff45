<script setup lang="ts">
import { computed } from 'vue';
import { lackOf } from '../../../core/analysis/metrics/metrics.ts';
import { goalsFor, type Goal } from '../../../core/optimize/goals.ts';
import { findDesign } from '../../../core/project/designs.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import PanelSection from '../../components/PanelSection.vue';
import CheckField from '../../components/fields/CheckField.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { hasTask } from '../../editing/starters.ts';
import { addGoal, hasGoal, lostFrom, removeGoal, retargetStudy } from '../../editing/study.ts';
import { useEditor } from '../../stores/editor.ts';
import { useShell } from '../../stores/shell.ts';
import { useStudy } from '../../stores/study.ts';

const editor = useEditor();
const study = useStudy();
const shell = useShell();
const goals = computed(() => goalsFor(study.design.family, hasTask(study.settings.task)));
const model = computed(() => resolveDesign(editor.project, study.design));
const lackFor = ({ formula }: Goal) => lackOf(model.value, formula);
const designs = computed(() =>
  editor.project.designs.map(({ name }) => ({ value: name, label: name })),
);

function startFrom(name: string) {
  const before = study.spec;
  const refusal = editor.edit((project) => retargetStudy(project, findDesign(project, name)));
  const lost = lostFrom(before, study.spec);
  if (lost.length > 0) {
    shell.announce(`Left out, as this design lacks them: ${lost.join(', ')}. Undo restores them.`);
  }
  return refusal;
}
</script>

<template>
  <PanelSection title="Goals">
    <template #actions>
      <FieldGroup class="start">
        <div class="row">
          <span class="hint">for</span>
          <SelectField
            class="grow"
            label="Design to start from"
            :value="study.design.name"
            :options="designs"
            :commit="startFrom"
          />
        </div>
      </FieldGroup>
    </template>
    <FieldGroup>
      <CheckField
        v-for="goal in goals"
        :key="goal.id"
        :title="goal.help"
        :checked="hasGoal(study.spec, goal)"
        :disabled="lackFor(goal) !== undefined && !hasGoal(study.spec, goal)"
        :commit="(on) => study.replace((on ? addGoal : removeGoal)(study.spec, goal))"
      >
        {{ goal.label }}
        <span v-if="lackFor(goal)" class="hint">{{ lackFor(goal) }}</span>
      </CheckField>
    </FieldGroup>
    <p class="hint">Tick several to trade them against each other.</p>
  </PanelSection>
</template>

<style scoped>
.start {
  width: 190px;
}

.choice {
  min-height: 22px;
}
</style>
