<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { computed } from 'vue';
import type { TaskSpec } from '../../../../core/project/types.ts';
import type { ShapeName } from '../../../../core/travel/shapes.ts';
import type { Travel } from '../../../../core/travel/survey-travel.ts';
import {
  describeLimit,
  describeSize,
  NO_SHAPE,
  shapeLabel,
} from '../../../../core/travel/wording.ts';
import { sameData, setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import PoseLink from '../frame/PoseLink.vue';
import { withShape } from './with-shape.ts';

const props = defineProps<{ result: Travel; disabled: boolean }>();
const editor = useEditor();

const rows = computed(() =>
  (Object.keys(props.result.shapes) as ShapeName[]).map((name) => {
    const shape = props.result.shapes[name];
    return { name, shape, label: shapeLabel(name, editor.model.family) };
  }),
);

const asTask = (shape: TaskSpec) => withShape(editor.settings.task ?? {}, shape);

function adopt(shape: TaskSpec): void {
  const path = editor.design.task ? ['designs', editor.selected, 'task'] : ['task'];
  editor.act((project) => setIn(project, path, asTask(shape)));
}
</script>

<template>
  <table class="table" aria-label="Largest shapes">
    <thead>
      <tr>
        <th scope="col">Largest that fits</th>
        <th scope="col">Size, and what stops it</th>
        <th scope="col" aria-label="Task" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, shape, label } in rows" :key="name">
        <th scope="row">{{ label }}</th>
        <template v-if="shape">
          <td class="size">
            <PoseLink :to="shape.witness" class="amount">{{
              describeSize(name, shape, result, result.units)
            }}</PoseLink>
            <span class="muted">{{ describeLimit(shape) }}</span>
          </td>
          <td class="action">
            <span v-if="sameData(asTask(shape.task), editor.settings.task)" class="badge success">
              <Check aria-hidden="true" /> The task
            </span>
            <button
              v-else
              class="button"
              :disabled
              :aria-label="`Make it the task: ${label}`"
              @click="adopt(shape.task)"
            >
              Make it the task
            </button>
          </td>
        </template>
        <td v-else colspan="2" class="size muted">{{ NO_SHAPE }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  margin-top: var(--space-3);
}

.table th,
.table .size {
  text-align: left;
}

.table th,
.action {
  white-space: nowrap;
}

.table tbody tr {
  height: 37px;
}

.size {
  width: 100%;
}

.amount {
  margin-right: var(--space-3);
  font-weight: 500;
}

.badge {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
}
</style>
