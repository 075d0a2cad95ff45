<script setup lang="ts">
import { Target } from 'lucide-vue-next';
import { computed } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import { starterStudy } from '../../editing/starters.ts';
import { objectivesOf } from '../../editing/study.ts';
import { useEditor } from '../../stores/editor.ts';
import { useStudy } from '../../stores/study.ts';
import { labelOf } from '../../study/reading.ts';

const editor = useEditor();
const study = useStudy();

const plan = computed(() => {
  const label = (formula: string) => labelOf(formula, study.design);
  const sought = (sense: 'maximize' | 'minimize') => study.spec[sense]?.map(label) ?? [];
  return Object.entries({
    Highest: sought('maximize'),
    Lowest: sought('minimize'),
    Varying: Object.keys(study.spec.vary).map(label),
    Keeping: study.spec.constraints ?? [],
  }).filter(([, items]) => items.length > 0);
});

const suggestion = computed(() => starterStudy(editor.project, study.design));
const suggest = () => editor.act((project) => ({ ...project, study: suggestion.value }));
</script>

<template>
  <EmptyState :icon="Target" :title="study.lack ? 'Say what to look for' : 'Ready to run'">
    <p class="muted">
      {{ study.lack ?? 'Watch the search converge, then keep the designs that you like.' }}
    </p>
    <dl v-if="plan.length > 0">
      <template v-for="[heading, items] in plan" :key="heading">
        <dt class="muted">{{ heading }}</dt>
        <dd>{{ items.join(', ') }}</dd>
      </template>
    </dl>
    <template v-if="plan.length === 0 && objectivesOf(suggestion).length > 0" #actions>
      <button class="button large primary" @click="suggest">Suggest a study</button>
    </template>
  </EmptyState>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: var(--space-2) var(--space-4);
  width: 100%;
  margin-top: var(--space-3);
  padding: var(--space-4);
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  text-align: left;
}
</style>
