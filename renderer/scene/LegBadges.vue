<script setup lang="ts">
import { computed } from 'vue';
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { BADGE_RADIUS, badgesOf } from './geometry/markers.ts';
import { openPath } from './geometry/svg-path.ts';
import type { Lens } from './geometry/view.ts';

const props = defineProps<{ drawing: Drawing; lens: Lens; selectedLeg?: number }>();
const emit = defineEmits<{ select: [leg: number] }>();

const badges = computed(() => badgesOf(props.drawing, props.lens));
</script>

<template>
  <g>
    <path v-for="{ leg, anchor, at } in badges" :key="leg" :d="openPath([anchor, at])" />
    <g
      v-for="{ leg, blocked, at } in badges"
      :key="leg"
      :class="['leg-badge', { blocked, selected: leg === selectedLeg }]"
      :transform="`translate(${at[0]} ${at[1]})`"
      @pointerdown.stop
      @click="emit('select', leg)"
    >
      <title>Leg {{ leg }}{{ blocked ? ', blocked' : '' }}</title>
      <!-- A blocked leg differs in shape too, for those who do not see the red. -->
      <rect
        :x="-BADGE_RADIUS"
        :y="-BADGE_RADIUS"
        :width="2 * BADGE_RADIUS"
        :height="2 * BADGE_RADIUS"
        :rx="blocked ? 3 : BADGE_RADIUS"
      />
      <text>{{ leg }}</text>
    </g>
  </g>
</template>

<style scoped>
path {
  stroke: var(--text-muted);
  opacity: 0.6;
  pointer-events: none;
}

.leg-badge {
  cursor: pointer;
}

rect {
  fill: var(--surface-raised);
  stroke: var(--text-muted);
}

text {
  fill: var(--text);
}

.selected rect {
  fill: var(--accent);
  stroke: var(--accent);
}

.blocked rect {
  fill: var(--danger);
  stroke: var(--danger);
}

.selected.blocked rect {
  stroke: var(--accent);
  stroke-width: 3;
}

.selected text,
.blocked text {
  fill: var(--surface);
}
</style>
