<script setup lang="ts">
import { ArrowDown, ArrowUp } from 'lucide-vue-next';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { formatNumber, unitLabel } from '../../../core/format.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import type { Candidate, Run } from '../../../core/project/types.ts';
import { verdictOf } from '../../../core/proof/verdict.ts';
import VerdictBadge from '../../components/VerdictBadge.vue';
import { useSearch } from '../../stores/search.ts';
import { formatObjective, headingOf } from '../../study/reading.ts';

interface Column {
  label: string;
  title: string;
  value: (candidate: Candidate) => number | null;
  text: (candidate: Candidate) => string;
}

const props = defineProps<{ run: Run; brushed: number[] | null }>();
const search = useSearch();
const body = useTemplateRef<HTMLElement>('body');
const order = ref<{ column: number; sign: 1 | -1 } | null>(null);

const columns = computed((): Column[] => {
  const { objectives, design, study, units } = props.run;
  const sought = objectives.map(({ formula, sense }, index): Column => ({
    label: headingOf(formula, design, units),
    title: `${sense} ${formula}`,
    value: (candidate) => candidate.objectives[index],
    text: (candidate) => formatObjective(formula, candidate.objectives[index], candidate.errors),
  }));
  const varied = describeParameters(design)
    .filter(({ name }) => name in study.vary && !objectives.some((each) => each.formula === name))
    .map(({ name, label, quantity }): Column => ({
      label: [name, unitLabel(quantity, units)].filter(Boolean).join(', '),
      title: label,
      value: (candidate) => candidate.parameters[name],
      text: (candidate) => formatNumber(candidate.parameters[name], 4),
    }));
  return [...sought, ...varied];
});

const rows = computed(() => {
  const shown = props.run.candidates
    .map((candidate, index) => ({ candidate, index }))
    .filter(({ index }) => props.brushed?.includes(index) ?? true);
  if (!order.value) return shown;
  const { column, sign } = order.value;
  const key = (candidate: Candidate) => columns.value[column].value(candidate) ?? 0;
  return shown.sort((a, b) => sign * (key(a.candidate) - key(b.candidate)));
});

function sortBy(column: number): void {
  order.value = { column, sign: order.value?.column === column && order.value.sign > 0 ? -1 : 1 };
}

function sortOf(column: number) {
  if (order.value?.column !== column) return undefined;
  return order.value.sign > 0 ? 'ascending' : 'descending';
}

watch(
  () => search.candidateIndex,
  async () => {
    await nextTick();
    body.value?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  },
  { immediate: true },
);
</script>

<template>
  <div class="scroll candidates">
    <table class="table figure" aria-label="Candidates">
      <thead>
        <tr>
          <th scope="col">Candidate</th>
          <th v-for="(column, at) in columns" :key="at" scope="col" :aria-sort="sortOf(at)">
            <button :title="column.title" @click="sortBy(at)">
              <component
                :is="sortOf(at) === 'ascending' ? ArrowUp : ArrowDown"
                v-if="sortOf(at)"
                aria-hidden="true"
              />
              {{ column.label }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr class="muted">
          <th scope="row" class="start">Start</th>
          <td v-for="(column, at) in columns" :key="at">{{ column.text(run.start) }}</td>
        </tr>
        <tr
          v-for="{ candidate, index } in rows"
          :key="index"
          class="candidate"
          :class="{ chosen: index === search.candidateIndex }"
          @click="search.chosenCandidate = index"
        >
          <th scope="row">
            <label class="row">
              <input
                type="radio"
                name="candidate"
                :aria-label="`Candidate ${index + 1}`"
                :checked="index === search.candidateIndex"
                @change="search.chosenCandidate = index"
              />
              {{ index + 1 }}
              <span v-if="!candidate.feasible" class="badge danger">infeasible</span>
              <span v-else-if="index === search.knee" class="badge success">knee</span>
              <VerdictBadge v-if="candidate.proof" :verdict="verdictOf(candidate.proof)" />
            </label>
          </th>
          <td v-for="(column, at) in columns" :key="at">{{ column.text(candidate) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.candidates {
  flex: 0 1 auto;
  scroll-padding-top: var(--space-6);
}

thead button {
  display: inline-flex;
  align-items: center;
  gap: 2px;
}

.table .start {
  padding-left: 34px;
}

.candidate {
  cursor: pointer;
}

.candidate:hover {
  background: var(--surface-sunken);
}

.candidate.chosen {
  background: var(--accent-soft);
}
</style>
