<script setup lang="ts">
import { computed } from 'vue';
import type { Formula, LegSpec } from '../../../../core/project/types.ts';
import NumberField from '../../../components/fields/NumberField.vue';
import TextField from '../../../components/fields/TextField.vue';
import { setIn } from '../../../editing/immutable.ts';
import { fieldOf, fieldWith, parseLimits, readCell, type LegLine } from '../../../editing/legs.ts';
import { useEditor } from '../../../stores/editor.ts';

const props = defineProps<{ leg: LegSpec; index: number; line: LegLine; readonly: boolean }>();
const editor = useEditor();

const label = computed(() => `Leg ${props.index + 1} ${props.line.label.toLowerCase()}`);
const cell = computed(() => readCell(props.leg, props.line) ?? undefined);
const isOptional = computed(
  () => fieldOf(editor.model.family, props.leg, props.line.name)?.optional,
);
const isText = computed(() => ['limits', 'name'].includes(props.line.field.kind));

function write(read: () => Formula | [Formula, Formula] | null | undefined) {
  const { leg, index, line } = props;
  const path = ['designs', editor.selected, 'legs', index, line.name];
  return editor.edit((project) =>
    setIn(project, path, fieldWith(editor.model.family, leg, line, read())),
  );
}

const setNumber = (value?: Formula) => write(() => value);
const setText = (typed: string) =>
  write(() =>
    props.line.field.kind === 'limits' ? parseLimits(typed) : typed.trim() || undefined,
  );
</script>

<template>
  <TextField
    v-if="isText || Array.isArray(cell)"
    placeholder="none"
    :label
    :readonly
    :text="[cell ?? []].flat().join(' to ')"
    :commit="setText"
  />
  <NumberField
    v-else
    placeholder="–"
    :label
    :readonly
    :value="cell"
    :parameters="editor.model.parameters"
    :commit="setNumber"
    :clear="isOptional ? setNumber : undefined"
  />
</template>
