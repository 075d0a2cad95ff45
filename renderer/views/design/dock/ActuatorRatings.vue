<script setup lang="ts">
import { computed } from 'vue';
import { describeActuators } from '../../../../core/analysis/pose.ts';
import { unitLabel } from '../../../../core/format.ts';
import type { ActuatorSpec, Formula } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import { setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';

type Rating = keyof ActuatorSpec;

/** Each with its unit for a sliding and for a turning actuator. `#` is the actuator's own unit. */
const RATINGS: { name: Rating; label: string; units: [string, string] }[] = [
  { name: 'maxEffort', label: 'Rated effort', units: ['N', 'N·m'] },
  { name: 'maxSpeed', label: 'Top speed', units: ['#/s', '#/s'] },
  { name: 'maxAcceleration', label: 'Top acceleration', units: ['#/s²', '#/s²'] },
  { name: 'stiffness', label: 'Stiffness', units: ['N/mm', 'N·m/rad'] },
  { name: 'resolution', label: 'Resolution', units: ['#', '#'] },
];

const editor = useEditor();
const spec = computed(() => editor.design.actuators ?? {});
const quantities = computed(() => describeActuators(editor.model).map((each) => each.quantity));

function unitOf(units: [string, string]): string {
  const written = quantities.value.map((quantity) =>
    units[Number(quantity === 'angle')].replace('#', unitLabel(quantity, editor.units)),
  );
  return [...new Set(written)].join(' or ');
}

function write(name: Rating, value: ActuatorSpec[Rating]) {
  const changed = setIn(spec.value, [name], value);
  return editor.setInDesign(['actuators'], Object.keys(changed).length > 0 ? changed : undefined);
}

const isListed = (name: Rating) => Array.isArray(spec.value[name]);
const valuesOf = (name: Rating) => [spec.value[name]].flat();

function setValue(name: Rating, leg: number, value: Formula) {
  const given = spec.value[name];
  return write(name, Array.isArray(given) ? given.with(leg, value) : value);
}

function setListed(name: Rating, listed: boolean) {
  const [first] = valuesOf(name);
  return write(name, listed && first !== undefined ? quantities.value.map(() => first) : first);
}
</script>

<template>
  <FieldGroup v-for="{ name, label, units } in RATINGS" :key="name">
    <div class="rating">
      <span class="clip"
        >{{ label }} <span class="hint">{{ unitOf(units) }}</span></span
      >
      <CheckField
        :checked="isListed(name)"
        :disabled="spec[name] === undefined"
        :commit="(listed) => setListed(name, listed)"
      >
        <span class="unseen">{{ label }}</span> <span class="hint">by leg</span>
      </CheckField>
      <NumberField
        v-for="(value, leg) in valuesOf(name)"
        :key="leg"
        placeholder="not set"
        :label="isListed(name) ? `${label} of leg ${leg + 1}` : label"
        :value
        :parameters="editor.model.parameters"
        :commit="(entry) => setValue(name, leg, entry)"
        :clear="isListed(name) ? undefined : () => write(name, undefined)"
      />
    </div>
  </FieldGroup>
</template>

<style scoped>
.rating {
  display: grid;
  grid-template-columns: 150px 62px repeat(6, minmax(0, 110px));
  align-items: center;
  gap: var(--space-1);
}
</style>
