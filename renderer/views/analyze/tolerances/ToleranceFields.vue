<script setup lang="ts">
import { computed } from 'vue';
import { unitLabel } from '../../../../core/format.ts';
import { hasRevoluteActuator } from '../../../../core/mechanisms/machine.ts';
import type { Model } from '../../../../core/project/model.ts';
import type { Formula } from '../../../../core/project/types.ts';
import { dimensionsOf, errorQuantity } from '../../../../core/tolerance/dimensions.ts';
import NumberField from '../../../components/fields/NumberField.vue';
import { setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import AnalysisSetting from '../frame/AnalysisSetting.vue';

const props = defineProps<{ model: Model }>();
const editor = useEditor();

const fields = computed(() => {
  const { machine, units } = props.model;
  const { tolerances, actuators } = editor.design;
  const dimensions = [...dimensionsOf(machine.legs)].map(([name, field]) => ({
    label: field.label,
    unit: unitLabel(errorQuantity(field), units),
    value: tolerances?.[name],
    group: 'tolerances' as const,
    name,
  }));
  const actuatorUnits = machine.legs.map((leg) =>
    unitLabel(hasRevoluteActuator(leg) ? 'angle' : 'length', units),
  );
  const resolution = {
    label: 'Actuators',
    unit: new Set(actuatorUnits).size === 1 ? actuatorUnits[0] : '',
    value: actuators?.resolution,
    group: 'actuators' as const,
    name: 'resolution',
  };
  return [resolution, ...dimensions];
});

function set({ group, name }: (typeof fields.value)[number], value?: Formula) {
  const changed = setIn(editor.design[group] ?? {}, [name], value);
  return editor.setInDesign([group], Object.keys(changed).length > 0 ? changed : undefined);
}
</script>

<template>
  <AnalysisSetting v-for="field in fields" :key="field.name" :label="`${field.label} ±`">
    <NumberField
      :label="`${field.label} tolerance`"
      :unit="field.unit"
      :value="Array.isArray(field.value) ? undefined : field.value"
      :placeholder="Array.isArray(field.value) ? 'By leg' : '0'"
      :parameters="model.parameters"
      :commit="(value) => set(field, value)"
      :clear="() => set(field)"
    />
  </AnalysisSetting>
</template>
