<script setup lang="ts">
import { computed, watch } from 'vue';
import { evaluateFormula } from '../../../core/expression/evaluate.ts';
import { formatNumber, unitLabel } from '../../../core/format.ts';
import type { ParameterInfo } from '../../../core/project/parameters.ts';
import type { Formula, Variation } from '../../../core/project/types.ts';
import CheckField from '../../components/fields/CheckField.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import NumberField from '../../components/fields/NumberField.vue';
import TextField from '../../components/fields/TextField.vue';
import { parseEntry } from '../../editing/entry.ts';
import { setIn } from '../../editing/immutable.ts';
import { starterVariation } from '../../editing/starters.ts';
import { useEditor } from '../../stores/editor.ts';
import { useStudy } from '../../stores/study.ts';

const props = defineProps<{ parameter: ParameterInfo }>();
const editor = useEditor();
const study = useStudy();

const value = computed(() => study.model.parameters[props.parameter.name]);
const variation = computed<Variation | undefined>(() => study.spec.vary[props.parameter.name]);
const unit = computed(() => unitLabel(props.parameter.quantity, editor.units));

const evaluate = (entry: Formula) => evaluateFormula(entry, study.model.parameters);
/** Lazy, so that a formula that fails is explained like any other refusal. */
const write = (make: () => Variation | undefined) =>
  editor.edit((project) => ({
    ...project,
    study: setIn(study.spec, ['vary', props.parameter.name], make()),
  }));

/** So that unticking a parameter for one run does not lose its range. */
let setAside: Variation | undefined;
watch([() => editor.units, () => editor.generation], () => (setAside = undefined));

function toggle(on: boolean) {
  if (on) return write(() => setAside ?? starterVariation(props.parameter, value.value));
  setAside = variation.value;
  return write(() => undefined);
}

const setEnd = (end: number) => (entry: Formula) =>
  write(() => setIn(variation.value, [end], evaluate(entry)));
const setChoices = (typed: string) =>
  write(() => ({
    choices: typed
      .split(';')
      .flatMap((part) => parseEntry(part) ?? [])
      .map(evaluate),
  }));
</script>

<template>
  <FieldGroup>
    <div class="variation">
      <CheckField
        :title="`${parameter.label} (${parameter.name}), now ${formatNumber(value)} ${unit}`"
        :checked="variation !== undefined"
        :commit="toggle"
      >
        <span class="name">
          {{ parameter.label }}
          <span v-if="parameter.label !== parameter.name" class="hint">{{ parameter.name }}</span>
        </span>
      </CheckField>
      <template v-if="Array.isArray(variation)">
        <NumberField
          v-for="(word, end) in ['from', 'to']"
          :key="word"
          :label="`${parameter.label} ${word}`"
          :value="variation[end]"
          :unit
          :commit="setEnd(end)"
        />
      </template>
      <TextField
        v-else-if="variation"
        class="wide"
        title="Separate the choices with semicolons"
        :label="`${parameter.label} choices`"
        :text="variation.choices.join('; ')"
        :commit="setChoices"
      />
      <span v-else class="wide hint figure">{{ formatNumber(value) }} {{ unit }}</span>
    </div>
  </FieldGroup>
</template>

<style scoped>
.variation {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 66px 66px;
  align-items: center;
  gap: var(--space-1);
}

.name {
  line-height: 1.1;
  overflow-wrap: anywhere;
}

.wide {
  grid-column: span 2;
  padding-right: 6px;
  text-align: right;
}
</style>
