<script setup lang="ts">
/** What kind of singularity the pose is, and the switch for showing how it slips. */
import { Pause, Play } from 'lucide-vue-next';
import { computed } from 'vue';
import type { PoseSingularity } from '../../../../core/singularity/at-pose.ts';
import { describeKind } from '../../../../core/singularity/wording.ts';
import { spellMode } from '../modes/spell-mode.ts';

const props = defineProps<{ found: PoseSingularity | null; otherMode?: string }>();
const isPlaying = defineModel<boolean>({ required: true });

const words = computed(() => describeKind(props.found));
const slips = computed(() => props.found?.kind === 'parallel' || props.found?.kind === 'combined');
</script>

<template>
  <section class="row kind" aria-label="Kind of pose">
    <div class="grow" role="status">
      <h3 :class="{ worse: found?.kind !== 'regular' }">
        {{ words.title }}<template v-if="otherMode">, in mode {{ spellMode(otherMode) }}</template>
      </h3>
      <p class="hint">{{ words.meaning }}</p>
    </div>
    <button class="button" :disabled="!found" @click="isPlaying = !isPlaying">
      <component :is="isPlaying ? Pause : Play" aria-hidden="true" />
      {{ slips ? 'Uncontrolled motion' : 'Weakest motion' }}
    </button>
  </section>
</template>

<style scoped>
.kind {
  flex: none;
  min-height: 56px;
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
}

h3 {
  font-size: var(--text-md);
}
</style>
