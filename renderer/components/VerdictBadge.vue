<script setup lang="ts">
import type { Verdict } from '../../core/project/types.ts';
import { VERDICT_TONES } from '../evaluation/verdict-tones.ts';

defineProps<{ verdict: Verdict['verdict'] }>();
</script>

<template>
  <span class="badge" :class="VERDICT_TONES[verdict]">
    <slot>{{ verdict }}</slot>
  </span>
</template>
