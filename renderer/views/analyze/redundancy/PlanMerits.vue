<script setup lang="ts">
import { computed } from 'vue';
import type { Redundancy } from '../../../../core/motion/redundancy.ts';
import { describePlan } from '../../../../core/motion/wording.ts';

const props = defineProps<{ result: Redundancy }>();

const rows = computed(() => {
  const { given, plan } = props.result;
  return [given && { name: 'As written', ...given }, plan && { name: 'Planned', ...plan }].filter(
    (row) => row !== null,
  );
});
</script>

<template>
  <section class="merits" aria-label="The plan">
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Dexterity</th>
          <th scope="col">Least</th>
          <th scope="col">Mean</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, sound, leastDexterity, meanDexterity } in rows" :key="name">
          <th scope="row">{{ name }}</th>
          <td class="figure" :class="{ worse: !sound }">
            {{ sound ? leastDexterity.toFixed(4) : 'Blocked' }}
          </td>
          <td class="figure">{{ meanDexterity.toFixed(4) }}</td>
        </tr>
      </tbody>
    </table>
    <p :class="result.plan?.sound ? 'muted' : 'worse'">{{ describePlan(result) }}</p>
    <slot />
  </section>
</template>

<style scoped>
.merits {
  display: grid;
  flex: none;
  justify-items: end;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-3) var(--space-3);
  border-top: 1px solid var(--border);
}

table,
p {
  width: 100%;
}
</style>
