<script setup lang="ts">
import { Pause, Play } from 'lucide-vue-next';
import type { Vibration } from '../../../../core/loads/at-pose.ts';
import { axisLabel, loadText } from '../../../../core/loads/wording.ts';

defineProps<{ modes: Vibration[] }>();
const played = defineModel<number>();
</script>

<template>
  <section class="modes" aria-label="Natural frequencies">
    <h3>Natural frequencies at this pose</h3>
    <div class="choices">
      <button
        v-for="({ frequency, mainly }, index) in modes"
        :key="index"
        class="button"
        :aria-pressed="played === index"
        @click="played = played === index ? undefined : index"
      >
        <component :is="played === index ? Pause : Play" aria-hidden="true" />
        <span class="figure">{{ loadText(frequency) }} Hz</span>
        <span class="hint">mainly {{ axisLabel(mainly).toLowerCase() }}</span>
      </button>
    </div>
    <p v-if="modes.length === 0" class="muted">No motion of the platform carries any mass.</p>
  </section>
</template>

<style scoped>
.modes {
  display: grid;
  gap: var(--space-2);
  padding: 5px var(--space-3) 0;
}

h3 {
  font-size: inherit;
  font-weight: 600;
}

.choices {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-1);
}

.button {
  justify-content: flex-start;
}

.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
