<script setup lang="ts">
/** The control that corrects one thing that was understood. Left alone, it follows the file. */
import { computed } from 'vue';
import { UNITS, type Formula } from '../../../core/project/types.ts';
import CheckField from '../../components/fields/CheckField.vue';
import NumberField from '../../components/fields/NumberField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import SettingRow from '../../components/fields/SettingRow.vue';
import TextField from '../../components/fields/TextField.vue';
import { parseEntry, type Refusal } from '../../editing/entry.ts';
import type { Setting, Settings } from './use-import.ts';

const props = defineProps<{ setting: Setting; sheets: string[]; unit?: string }>();
const settings = defineModel<Settings>({ required: true });

const LABELS: Record<Setting, string> = {
  sheet: 'Sheet',
  tableUnits: 'Lengths',
  angles: 'Angles',
  decimal: 'Decimal mark',
  halfAngle: 'Half-angles',
  swap: 'Swap base and platform',
  pairing: 'Pairing',
  frame: 'Platform joints',
  height: 'Home height',
  stroke: 'Stroke',
  relative: 'Measured from home',
};
const AS_READ = 'As read';

const label = computed(() => LABELS[props.setting]);
const value = computed(() => settings.value[props.setting]);
const choices = computed(() => {
  const named = (names: readonly string[]) => names.map((name) => [name, name]);
  const all: Partial<Record<Setting, string[][]>> = {
    sheet: named(props.sheets),
    tableUnits: named(UNITS),
    angles: Object.entries({ deg: 'Degrees', rad: 'Radians' }),
    decimal: Object.entries({ point: 'Point', comma: 'Comma' }),
    halfAngle: Object.entries({ pair: 'Of a pair', gap: 'Of a gap' }),
    frame: Object.entries({ own: 'In their own frame', shared: 'In the base frame' }),
  };
  const options = all[props.setting];
  return options && [['', AS_READ], ...options].map(([value, label]) => ({ value, label }));
});

function set(to?: Settings[Setting]): Refusal {
  settings.value = { ...settings.value, [props.setting]: to === '' ? undefined : to };
  return null;
}

const setNumber = (to: Formula) => (typeof to === 'number' ? set(to) : 'Type a plain number.');

function setList(typed: string): Refusal {
  if (typed.trim() === '') return set();
  const isStroke = props.setting === 'stroke';
  const betweenEnds = typed.includes('to') ? 'to' : /[,;]?\s+/;
  const parts = typed.trim().split(isStroke ? betweenEnds : /[\s,;]+/);
  const numbers = parts.map((part) => Number(parseEntry(part)));
  if (numbers.every(Number.isFinite) && (!isStroke || numbers.length === 2)) return set(numbers);
  return isStroke
    ? 'Type both ends, as in 330 to 520.'
    : 'Type the platform joint for each base joint, as in 6 1 2 3 4 5.';
}

const listed = computed(() =>
  Array.isArray(value.value) ? value.value.join(props.setting === 'stroke' ? ' to ' : ' ') : '',
);
</script>

<template>
  <CheckField
    v-if="setting === 'swap' || setting === 'relative'"
    :checked="value === true"
    :commit="set"
  >
    {{ label }}
  </CheckField>
  <SettingRow v-else :label>
    <SelectField
      v-if="choices"
      :label
      :value="String(value ?? '')"
      :options="choices"
      :commit="set"
    />
    <NumberField
      v-else-if="setting === 'height'"
      :label
      :value="settings.height"
      :unit="value === undefined ? undefined : unit"
      :placeholder="AS_READ"
      :commit="setNumber"
      :clear="set"
    />
    <TextField
      v-else
      class="figure"
      :label
      :text="listed"
      :placeholder="setting === 'stroke' ? 'min to max' : '1 2 3 4 5 6'"
      :commit="setList"
    />
  </SettingRow>
</template>
