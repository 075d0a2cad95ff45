<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import { describeActuators } from '../../../../core/analysis/pose.ts';
import { unitLabel } from '../../../../core/format.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import IconButton from '../../../components/IconButton.vue';
import { removeListed } from '../../../editing/surroundings.ts';
import { useEditor } from '../../../stores/editor.ts';

const ENDS = [
  { end: 'min', word: 'stays from' },
  { end: 'max', word: 'to' },
] as const;

const editor = useEditor();
const actuators = computed(() => describeActuators(editor.model));
const legs = computed(() => actuators.value.map((_, i) => ({ value: i + 1, label: `${i + 1}` })));

/** Choosing the other side's leg swaps the two. */
function setLeg(index: number, pair: number[], side: number, leg: number) {
  const chosen = pair.includes(leg) ? pair.toReversed() : pair.with(side, leg);
  return editor.setInDesign(['couplings', index, 'legs'], chosen);
}
</script>

<template>
  <FieldGroup v-for="(coupling, index) in editor.design.couplings" :key="index">
    <div class="row">
      <template v-for="(leg, side) in coupling.legs" :key="side">
        <span>{{ side === 0 ? 'Actuator' : 'less actuator' }}</span>
        <SelectField
          :label="`Coupling ${index + 1}, ${side === 0 ? 'first' : 'second'} leg`"
          :value="leg"
          :options="legs"
          :commit="(chosen) => setLeg(index, coupling.legs, side, chosen)"
        />
      </template>
      <template v-for="{ end, word } in ENDS" :key="end">
        <span>{{ word }}</span>
        <NumberField
          class="end"
          :label="`Coupling ${index + 1} ${end}`"
          :value="coupling[end]"
          :unit="unitLabel(actuators[coupling.legs[0] - 1].quantity, editor.units)"
          :parameters="editor.model.parameters"
          :commit="(value) => editor.setInDesign(['couplings', index, end], value)"
        />
      </template>
      <IconButton
        :label="`Remove coupling ${index + 1}`"
        :icon="X"
        @click="editor.act((project) => removeListed(project, editor.selected, 'couplings', index))"
      />
    </div>
  </FieldGroup>
</template>

<style scoped>
.end {
  width: 90px;
}
</style>
