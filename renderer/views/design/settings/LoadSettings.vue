<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import { unitLabel } from '../../../../core/format.ts';
import type { Formula, LoadSpec } from '../../../../core/project/types.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import IconButton from '../../../components/IconButton.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { useEditor } from '../../../stores/editor.ts';
import VectorFields from '../VectorFields.vue';

const editor = useEditor();
const load = computed(() => editor.settings.task?.load);
const isFlat = computed(() => editor.model.family.flat);

interface Line {
  field: Exclude<keyof LoadSpec, 'mass'>;
  label: string;
  unit: string;
  help: string;
  names?: string[];
  first?: number;
}

const lines = computed((): Line[] => {
  const length = unitLabel('length', editor.units);
  const inertia = { field: 'inertia', unit: 'kg·m²' } as const;
  const aboutCentre = 'About the centre of mass, on the platform’s axes.';
  return [
    {
      field: 'centre',
      label: 'Centre',
      unit: length,
      help: 'Of the mass, in the platform’s frame.',
    },
    { ...inertia, label: 'Inertia', help: aboutCentre, names: ['xx', 'yy', 'zz'] },
    {
      ...inertia,
      label: 'Products',
      help: 'The inertia tensor’s other entries.',
      names: ['xy', 'xz', 'yz'],
      first: 3,
    },
    { field: 'force', label: 'Force', unit: 'N', help: 'At the tool point, in the base frame.' },
    { field: 'moment', label: 'Moment', unit: 'N·m', help: 'In the base frame.' },
  ];
});

const write = (path: string[], value: unknown) =>
  editor.setSetting('task', ['load', ...path], value);
const setMass = (mass?: Formula) => write(['mass'], mass);
</script>

<template>
  <PanelSection
    title="Load"
    :hint="
      isFlat
        ? 'Weight acts along −z, into the bearings.'
        : 'What the platform carries. Weight acts along −z.'
    "
  >
    <template v-if="load" #actions>
      <IconButton label="Remove the load" :icon="X" @click="write([], undefined)" />
    </template>
    <template v-if="load">
      <FieldGroup>
        <div class="line">
          <span>Mass <span class="hint">kg</span></span>
          <NumberField
            label="Load mass"
            placeholder="0"
            :value="load.mass"
            :parameters="editor.model.parameters"
            :commit="setMass"
            :clear="setMass"
          />
        </div>
      </FieldGroup>
      <FieldGroup v-for="{ field, label, unit, help, names, first } in lines" :key="label">
        <div class="line">
          <span :title="help"
            >{{ label }} <span class="hint">{{ unit }}</span></span
          >
          <VectorFields
            :label="`Load ${label.toLowerCase()}`"
            :value="load[field]"
            :names
            :first
            :commit="(value) => write([field], value)"
          />
        </div>
      </FieldGroup>
    </template>
    <button v-else class="button" @click="write([], { mass: 1 })">Add a load</button>
  </PanelSection>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: 84px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1);
  white-space: nowrap;
}
</style>
