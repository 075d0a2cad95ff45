<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../core/analysis/compare.ts';
import type { Evaluation } from '../../../core/analysis/results.ts';
import { formatQuantity } from '../../../core/format.ts';
import { shareLength } from '../../editing/designs.ts';
import { roundTo } from '../../editing/entry.ts';
import { useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';

const props = defineProps<{ comparison: Comparison; evaluations: Evaluation[] }>();
const editor = useEditor();
const compared = useComparison();

const allCompare = computed(() => props.comparison.metrics.every((row) => row.comparable));

/** The reference's characteristic length, where sharing it would make dexterity comparable. */
const lengthToShare = computed(() => {
  const { family, basis } = props.evaluations[compared.baseline];
  const length = basis.characteristicLength;
  const isOneFamily = props.evaluations.every((each) => each.family === family);
  const differs = props.evaluations.some((each) => each.basis.characteristicLength !== length);
  return length !== null && isOneFamily && differs ? roundTo(length, 3) : null;
});

const share = (length: number) =>
  editor.act((project) => shareLength(project, compared.designs, length));
</script>

<template>
  <div class="row caveats">
    <strong class="heading">{{ allCompare ? 'Bear in mind' : '≠ Not comparable' }}</strong>
    <ul class="grow" aria-label="Caveats">
      <li v-for="caveat in comparison.caveats" :key="caveat">{{ caveat }}</li>
    </ul>
    <button v-if="lengthToShare" class="button" @click="share(lengthToShare)">
      Use {{ formatQuantity(lengthToShare, 'length', editor.units) }} for all
    </button>
  </div>
</template>

<style scoped>
.caveats {
  align-items: baseline;
  padding: var(--space-2) var(--space-3);
  background: var(--warning-soft);
  font-size: var(--text-xs);
  overflow-wrap: anywhere;
}

.heading {
  width: calc(var(--label-width) - var(--space-2));
  color: var(--warning);
  font-weight: 600;
}
</style>
