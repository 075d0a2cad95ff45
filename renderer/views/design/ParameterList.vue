<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { computed, onBeforeUnmount, ref, watchEffect } from 'vue';
import { LAYOUTS } from '../../../core/mechanisms/layouts/index.ts';
import { describeParameters } from '../../../core/project/parameters.ts';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import TextField from '../../components/fields/TextField.vue';
import PanelSection from '../../components/PanelSection.vue';
import { parseEntry, type Refusal } from '../../editing/entry.ts';
import { useEditor } from '../../stores/editor.ts';
import ParameterRow from './ParameterRow.vue';

const emit = defineEmits<{ attend: [parameter: string | undefined] }>();
const editor = useEditor();
const adding = ref(false);
const layout = computed(() => (editor.design.layout ? LAYOUTS[editor.design.layout] : undefined));
/** The layout's parameters in its own order, even the limits left unset, and then the rest. */
const parameters = computed(() => {
  const declared = Object.entries(layout.value?.parameters ?? {}).map(([name, known]) => ({
    ...known,
    name,
  }));
  const all = [...declared, ...describeParameters(editor.design)];
  return [...new Map(all.map((parameter) => [parameter.name, parameter])).values()];
});

const focused = ref<string>();
const pointedAt = ref<string>();
watchEffect(() => emit('attend', pointedAt.value ?? focused.value));
onBeforeUnmount(() => emit('attend', undefined));

function focus(name: string): void {
  focused.value = name;
  pointedAt.value = undefined;
}

function add(typed: string): Refusal {
  if (typed.trim() === '') return null;
  const [, name, written] = /^\s*([^=]*?)\s*=(.*)$/.exec(typed) ?? [];
  const value = parseEntry(written ?? '');
  if (!name || value === undefined) return 'Write a name, = and a value, such as gap = 12.';
  if (Object.hasOwn(editor.model.parameters, name)) {
    return 'There is already a parameter of this name. Choose another.';
  }
  return editor.setInDesign(['parameters', name], value);
}
</script>

<template>
  <PanelSection :title="layout?.label ?? 'Parameters'">
    <template #actions>
      <button class="button quiet" @click="adding = true">
        <Plus aria-hidden="true" /> Parameter
      </button>
    </template>
    <FieldGroup v-if="adding">
      <TextField
        label="New parameter"
        text=""
        placeholder="name = value"
        starts-focused
        :commit="add"
        @done="adding = false"
      />
    </FieldGroup>
    <p v-if="parameters.length === 0" class="muted">
      This design has no parameters. Add one and write its name in any field: it then has a slider
      here, and a study can vary it.
    </p>
    <ParameterRow
      v-for="parameter in parameters"
      :key="parameter.name"
      :parameter
      :required="Boolean(layout?.parameters[parameter.name])"
      :optional="layout?.parameters[parameter.name]?.optional ?? false"
      @focusin="focus(parameter.name)"
      @focusout="focused = undefined"
      @pointerenter="pointedAt = parameter.name"
      @pointerleave="pointedAt = undefined"
    />
  </PanelSection>
</template>
