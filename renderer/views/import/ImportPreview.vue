<script setup lang="ts">
/** The imported machine at home with its joints, or the present one with the imported poses. */
import { computed } from 'vue';
import { drawMachine } from '../../../core/analysis/drawing.ts';
import { jointTable } from '../../../core/import/joint-table.ts';
import { findDesign } from '../../../core/project/designs.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import type { Project } from '../../../core/project/types.ts';
import { MachineScene } from '../../components/on-demand.ts';

const props = defineProps<{ project: Project; posesOf?: string }>();

const drawing = computed(() =>
  drawMachine(resolveDesign(props.project, findDesign(props.project, props.posesOf))),
);
const joints = computed(() =>
  props.posesOf === undefined ? jointTable(props.project) : undefined,
);
</script>

<template>
  <div class="column">
    <div class="scene">
      <MachineScene
        :drawing
        label="Model of what was understood"
        :fit-key="JSON.stringify(drawing.tool.position)"
      />
    </div>
    <table v-if="joints?.rows.length" class="table figure" aria-label="Joints">
      <thead>
        <tr>
          <th v-for="(title, i) in joints.titles" :key="i" scope="col">{{ title }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[leg, ...cells] in joints.rows" :key="leg">
          <th scope="row">{{ leg }}</th>
          <td v-for="(cell, i) in cells" :key="i">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scene {
  position: relative;
  display: grid;
  flex: 1;
  min-height: 0;
}

table {
  flex: none;
  border-top: 1px solid var(--border);
  font-size: var(--text-sm);
  white-space: nowrap;
}

.table :is(th, td) {
  height: auto;
  padding: 2px var(--space-2);
}
</style>
