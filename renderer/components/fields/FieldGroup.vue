<script setup lang="ts">
import { provide, reactive } from 'vue';
import { PROBLEMS } from './field-problem.ts';

const problems = reactive(new Map<string, string>());
provide(PROBLEMS, problems);
</script>

<template>
  <div class="field-group">
    <slot />
    <p v-for="[id, message] in problems" :id="id" :key="id" class="problem" role="alert">
      {{ message }}
    </p>
  </div>
</template>

<style scoped>
.field-group {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}
</style>
