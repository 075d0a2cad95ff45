<script setup lang="ts">
import type { Colouring } from './colouring.ts';

defineProps<{ colouring: Colouring }>();
</script>

<template>
  <ul class="key" aria-label="Colours">
    <li v-if="colouring.range" class="figure">
      Dexterity {{ colouring.range[0].toFixed(2) }}
      <i
        class="ramp"
        :style="{ background: `linear-gradient(90deg, ${colouring.colours.join()})` }"
      />
      {{ colouring.range[1].toFixed(2) }}
    </li>
    <li v-for="{ label, colour } in colouring.entries" :key="label">
      <i :style="{ background: colour }" /> {{ label }}
    </li>
  </ul>
</template>

<style scoped>
.key {
  position: absolute;
  right: var(--space-3);
  bottom: var(--space-2);
  left: 96px;
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: var(--space-1) var(--space-3);
  margin: 0;
  padding: 0;
  color: var(--text-muted);
  font-size: var(--text-xs);
  pointer-events: none;
}

li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

i {
  width: 10px;
  height: 10px;
  border-radius: 2px;
}

.ramp {
  width: 120px;
}
</style>
