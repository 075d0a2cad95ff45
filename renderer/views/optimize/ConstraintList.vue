<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { computed } from 'vue';
import { metricsOf, metricValue } from '../../../core/analysis/metrics/metrics.ts';
import ActionMenu from '../../components/ActionMenu.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import TextField from '../../components/fields/TextField.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import { normalizeFormula, roundTo } from '../../editing/entry.ts';
import { useEvaluations } from '../../evaluation/use-evaluations.ts';
import { useStudy } from '../../stores/study.ts';

const study = useStudy();
const { evaluations } = useEvaluations(() => [study.design]);
const constraints = computed(() => study.spec.constraints ?? []);

/** An emptied field removes its constraint. */
function write(index: number, typed: string) {
  return study.set(['constraints', index], normalizeFormula(typed) || undefined);
}

/** Each metric bounded at about the starting design's value, as a first draft to edit. */
const suggestions = computed(() =>
  metricsOf(study.design.family).flatMap(({ id, label, kind, better }) => {
    const now = evaluations.value && metricValue(evaluations.value[0].metrics, id);
    if (now === null) return [];
    const bound = kind === 'margin' ? 0 : roundTo(now, 2);
    const constraint = `${id} ${better === 'lower' ? '<=' : '>='} ${bound}`;
    return {
      label,
      aside: constraint,
      disabled: constraints.value.includes(constraint),
      run: () => write(constraints.value.length, constraint),
    };
  }),
);
</script>

<template>
  <PanelSection title="Constraints">
    <template #actions>
      <ActionMenu :items="suggestions">
        <IconButton label="Constrain a metric" :icon="Plus" :disabled="suggestions.length === 0" />
      </ActionMenu>
    </template>
    <FieldGroup v-for="(constraint, index) in constraints" :key="index">
      <div class="row constraint">
        <TextField
          class="grow"
          :label="`Constraint ${index + 1}`"
          :text="constraint"
          :commit="(typed) => write(index, typed)"
        />
        <IconButton :label="`Remove constraint ${index + 1}`" :icon="X" @click="write(index, '')" />
      </div>
    </FieldGroup>
    <FieldGroup>
      <TextField
        class="new"
        label="New constraint"
        text=""
        placeholder="Add one: a formula, >= or <=, and a limit"
        :commit="(typed) => (typed.trim() ? write(constraints.length, typed) : null)"
      />
    </FieldGroup>
  </PanelSection>
</template>

<style scoped>
.constraint {
  gap: var(--space-1);
}

.new {
  border-style: dashed;
  background: none;
}
</style>
