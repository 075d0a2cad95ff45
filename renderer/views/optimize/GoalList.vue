<script setup lang="ts">
import { computed } from 'vue';
import { goalsFor } from '../../../core/optimize/goals.ts';
import { findDesign } from '../../../core/project/designs.ts';
import CheckField from '../../components/fields/CheckField.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import SelectField from '../../components/fields/SelectField.vue';
import PanelSection from '../../components/PanelSection.vue';
import { hasTask } from '../../editing/starters.ts';
import { addGoal, hasGoal, removeGoal, retargetStudy } from '../../editing/study.ts';
import { useEditor } from '../../stores/editor.ts';
import { useStudy } from '../../stores/study.ts';

const editor = useEditor();
const study = useStudy();
const goals = computed(() => goalsFor(study.design.family, hasTask(study.settings.task)));
const designs = computed(() =>
  editor.project.designs.map(({ name }) => ({ value: name, label: name })),
);

const startFrom = (name: string) =>
  editor.edit((project) => retargetStudy(project, findDesign(project, name)));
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
        :commit="(on) => study.replace((on ? addGoal : removeGoal)(study.spec, goal))"
      >
        {{ goal.label }}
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
