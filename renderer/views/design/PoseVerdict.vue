<script setup lang="ts">
import { computed } from 'vue';
import { describeBlockage } from '../../../core/analysis/pose.ts';
import { useEditor } from '../../stores/editor.ts';
import { usePose } from '../../stores/pose.ts';

const MOST_LISTED = 3;

const editor = useEditor();
const pose = usePose();
const blockages = computed(() =>
  pose.report.blockedBy.map((blockage) => describeBlockage(blockage, editor.units)),
);
const figures = computed(() => {
  const { dexterity, transmission } = pose.report;
  return Object.entries({ dexterity, transmission }).flatMap(([name, value]) =>
    value === null ? [] : [`${name} ${value.toFixed(3)}`],
  );
});
</script>

<template>
  <section class="verdict" aria-label="This pose">
    <p class="row">
      <span v-if="pose.report.reachable" class="badge success">Reachable</span>
      <span v-else class="badge danger">Out of reach</span>
      <span v-for="figure in figures" :key="figure" class="hint figure">{{ figure }}</span>
    </p>
    <ul v-if="blockages.length > 0" class="worse">
      <li v-for="blockage in blockages.slice(0, MOST_LISTED)" :key="blockage">{{ blockage }}</li>
      <li v-if="blockages.length > MOST_LISTED">and {{ blockages.length - MOST_LISTED }} more</li>
    </ul>
  </section>
</template>

<style scoped>
.verdict {
  position: absolute;
  right: var(--space-2);
  bottom: var(--space-2);
  max-width: 70%;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-1);
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
  pointer-events: none;
}

ul {
  padding: var(--space-1) 0 0 var(--space-1);
  font-size: var(--text-xs);
}
</style>
