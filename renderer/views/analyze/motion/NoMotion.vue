<script setup lang="ts">
import EmptyState from '../../../components/EmptyState.vue';
import { useAnalysis } from '../../../stores/analysis.ts';
import { SHAPES } from './starters.ts';
import { useMotion } from './use-motion.ts';

const analysis = useAnalysis();
const motion = useMotion();
</script>

<template>
  <EmptyState :icon="analysis.current.icon" title="Give the machine a motion">
    <p class="muted">It is saved with the task, where studies can use it too.</p>
    <template #actions>
      <button
        v-for="{ value, label } in SHAPES"
        :key="value"
        class="button large"
        @click="motion.start(value)"
      >
        {{ label }}
      </button>
    </template>
  </EmptyState>
</template>
