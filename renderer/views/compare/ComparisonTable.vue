<script setup lang="ts">
import { Star } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Comparison } from '../../../core/analysis/compare.ts';
import { inSections, METRICS, type MetricInfo } from '../../../core/analysis/metrics/metrics.ts';
import type { Evaluation } from '../../../core/analysis/results.ts';
import { useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';
import ComparisonCaveats from './ComparisonCaveats.vue';
import { metricLine, parameterLine } from './table-lines.ts';

const props = defineProps<{ comparison: Comparison; evaluations: Evaluation[] }>();
const editor = useEditor();
const compared = useComparison();

const groups = computed(() => {
  const { evaluations, comparison } = props;
  const { baseline, designs } = compared;
  const context = { evaluations, baseline, designs, units: editor.units };
  const rowsOf = ({ id }: MetricInfo) => comparison.metrics.filter((row) => row.id === id);
  const sections = inSections(METRICS.filter((metric) => rowsOf(metric).length > 0));
  const lines = sections.flatMap(({ metrics }) =>
    metrics
      .flatMap(rowsOf)
      .map((row, index) => ({ ...metricLine(row, context), opens: index === 0 })),
  );
  return [
    { title: 'Metrics', lines },
    { title: 'Parameters', lines: comparison.parameters.map((row) => parameterLine(row, context)) },
  ];
});
</script>

<template>
  <div class="scroll" tabindex="0">
    <ComparisonCaveats v-if="comparison.caveats.length > 0" :comparison :evaluations />
    <table v-for="{ title, lines } in groups" :key="title" class="table fixed" :aria-label="title">
      <thead>
        <tr>
          <th scope="col">{{ title }}</th>
          <th v-for="name in comparison.names" :key="name" scope="col">
            <span class="unseen">{{ name }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="line in lines" :key="line.id" :class="{ opens: 'opens' in line && line.opens }">
          <th scope="row" :title="line.help">
            {{ line.label }}
            <span
              v-if="!line.comparable"
              class="badge warning"
              role="img"
              aria-label="not comparable"
              >≠</span
            >
          </th>
          <td v-for="(cell, index) in line.cells" :key="index" :title="cell.reason">
            <div class="cell">
              <span class="figure" :class="{ best: cell.best }">{{ cell.value }}</span>
              <span v-if="cell.note" class="hint figure">{{ cell.note }}</span>
              <Star v-if="cell.best" role="img" aria-label="best" :aria-hidden="false" />
              <span v-if="cell.change" class="figure change" :class="cell.change.verdict">
                {{ cell.change.text }}
              </span>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  scrollbar-gutter: stable;
}

.table thead th {
  background: var(--surface-sunken);
  color: var(--text);
  font-weight: 600;
}

th:first-child {
  width: var(--label-width);
  overflow-wrap: anywhere;
}

.table td {
  padding-right: var(--space-1);
  vertical-align: top;
  border-left: 1px solid var(--border);
}

.opens:not(:first-child) > * {
  border-top: 2px solid var(--border-strong);
}

.cell {
  container-type: inline-size;
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 var(--space-1);
}

.best {
  font-weight: 600;
}

.cell svg {
  align-self: center;
  width: 11px;
  height: 11px;
  color: var(--accent);
  fill: currentcolor;
}

.change {
  margin-left: var(--space-1);
  font-size: var(--text-xs);
}

@container (width < 170px) {
  .change {
    flex-basis: 100%;
    margin-left: 0;
  }
}
</style>
