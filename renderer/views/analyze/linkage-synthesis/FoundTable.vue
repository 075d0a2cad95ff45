<script setup lang="ts">
import { computed } from 'vue';
import { metricsOf, metricValue } from '../../../../core/analysis/metrics/metrics.ts';
import { formatMetric, formatNumber } from '../../../../core/format.ts';
import type { LinkageReport } from '../../../../core/linkage/report.ts';
import { LINKS } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';

const props = defineProps<{ found: LinkageReport; present: LinkageReport; unit: string }>();

const SHOWN = /\.(defect|worstAngle|swing|advance|timeRatio|lead)$/;

const rows = computed(() => {
  const { found, present, unit } = props;
  const links = LINKS.map((link) => ({
    label: capitalized(link) + (unit && ` (${unit})`),
    cells: [found, present].map((report) => formatNumber(report.links[link])),
  }));
  const metrics = metricsOf(found.family)
    .filter(({ id }) => SHOWN.test(id) && metricValue(found.metrics, id) !== null)
    .map((metric) => ({
      label: metric.label,
      cells: [found, present].map(
        (report) => formatMetric(metric, metricValue(report.metrics, metric.id)).value,
      ),
    }));
  return [...links, ...metrics];
});
</script>

<template>
  <table class="table fixed dense" aria-label="The linkage found">
    <thead>
      <tr>
        <th scope="col">Figure</th>
        <th scope="col">Best found</th>
        <th scope="col" class="clip">{{ present.name }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, cells } in rows" :key="label">
        <th scope="row">{{ label }}</th>
        <td class="figure">{{ cells[0] }}</td>
        <td class="figure muted">{{ cells[1] }}</td>
      </tr>
    </tbody>
  </table>
</template>
