<script setup lang="ts">
import { computed, ref } from 'vue';
import { describeActuators } from '../../../../core/analysis/pose.ts';
import { unitLabel } from '../../../../core/format.ts';
import { legsOf } from '../../../../core/project/designs.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import {
  fieldOf,
  legLines,
  quantityOfField,
  retypeLegs,
  type LegLine,
} from '../../../editing/legs.ts';
import { useEditor } from '../../../stores/editor.ts';
import LegCell from './LegCell.vue';

const selected = defineModel<number>('selected');
const editor = useEditor();
const withUnused = ref(false);

const family = computed(() => editor.model.family);
const isFixed = computed(() => editor.design.layout !== undefined);
const legs = computed(() => legsOf(editor.design));
const lines = computed(() => legLines(family.value, legs.value, withUnused.value));
const actuators = computed(() => describeActuators(editor.model));
const types = computed(() =>
  Object.keys(family.value.legTypes).map((value) => ({ value, label: value })),
);

const unitOf = (line: LegLine, leg: number) =>
  unitLabel(quantityOfField(line.field, actuators.value[leg].quantity), editor.units);
const unitsOf = (line: LegLine) => [...new Set(legs.value.map((_, leg) => unitOf(line, leg)))];

const retype = (which: number[], type: string) =>
  editor.edit((project) => retypeLegs(project, { design: editor.selected, legs: which }, type));
const everyType = computed(() => [{ value: '', label: 'All legs…' }, ...types.value]);
</script>

<template>
  <div class="legs" :style="{ '--count': legs.length }">
    <FieldGroup class="head">
      <div class="line">
        <span v-if="isFixed || types.length < 2" class="muted">Leg</span>
        <SelectField
          v-else
          :key="legs.map(({ type }) => type).join()"
          label="Type of all legs"
          value=""
          :options="everyType"
          :commit="(type) => (type ? retype([...legs.keys()], type) : null)"
        />
        <div
          v-for="(leg, index) in legs"
          :key="index"
          class="row leg"
          :class="{ selected: selected === index + 1 }"
          :title="family.legTypes[leg.type].label"
          @focusin="selected = index + 1"
        >
          <strong>{{ index + 1 }}</strong>
          <span v-if="isFixed" class="muted">{{ leg.type }}</span>
          <SelectField
            v-else
            :label="`Leg ${index + 1} type`"
            :value="leg.type"
            :options="types"
            :commit="(type) => retype([index], type)"
          />
        </div>
      </div>
    </FieldGroup>
    <FieldGroup v-for="line in lines" :key="`${line.name}/${line.part}`">
      <div class="line">
        <span class="clip" :title="line.field.help">
          {{ line.label }} <span class="hint">{{ unitsOf(line).join(' or ') }}</span>
        </span>
        <div v-for="(leg, index) in legs" :key="index" @focusin="selected = index + 1">
          <LegCell v-if="fieldOf(family, leg, line.name)" :leg :index :line :readonly="isFixed" />
        </div>
      </div>
    </FieldGroup>
    <p v-if="editor.design.slides?.length" class="hint">
      These are the joints before their slides. Analyze → Rearrange legs shows where they end up.
    </p>
    <label v-if="!isFixed" class="choice">
      <input v-model="withUnused" type="checkbox" /> Show the optional fields
    </label>
  </div>
</template>

<style scoped>
.legs {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 0 var(--space-3) var(--space-2);
}

.line {
  display: grid;
  grid-template-columns: 120px repeat(var(--count), minmax(0, 150px));
  align-items: center;
  gap: var(--space-1);
}

.head {
  position: sticky;
  top: 0;
  z-index: 1;
  padding: var(--space-1) 0 2px;
  background: var(--surface);
}

.leg {
  justify-content: flex-end;
  gap: 6px;
  height: var(--control-height);
  border-radius: var(--radius);
}

.leg span {
  padding-right: 7px;
}

.selected {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
