<script setup lang="ts">
/** CSV as a spreadsheet would show it. */
import Papa from 'papaparse';
import { computed } from 'vue';

const props = defineProps<{ text: string }>();
const rows = computed(() => Papa.parse<string[]>(props.text, { skipEmptyLines: true }).data);
</script>

<template>
  <table class="table figure">
    <thead>
      <tr>
        <th v-for="(cell, column) in rows[0]" :key="column" scope="col">{{ cell }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in rows.slice(1)" :key="index">
        <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table th,
.table td {
  padding: 3px var(--space-2);
  border-right: 1px solid var(--border);
  text-align: left;
}

td {
  background: var(--surface);
}

.table thead th {
  background: var(--surface-sunken);
}
</style>
