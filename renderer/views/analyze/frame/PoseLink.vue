<script setup lang="ts">
/** A figure that moves the machine to the pose at which it occurs, if there is one. */
import type { Pose } from '../../../../core/project/types.ts';
import { usePose } from '../../../stores/pose.ts';

defineProps<{ to?: Pose | null }>();
const pose = usePose();
</script>

<template>
  <button v-if="to" class="link figure" title="Move the machine there" @click="pose.moveTo(to)">
    <slot />
  </button>
  <span v-else class="figure"><slot /></span>
</template>

<style scoped>
.link {
  color: var(--accent);
  text-align: inherit;
}

.link:hover {
  text-decoration: underline;
}
</style>
