<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { unitLabel } from '../../../core/format.ts';
import type { ParameterInfo } from '../../../core/project/parameters.ts';
import type { Formula } from '../../../core/project/types.ts';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import NumberField from '../../components/fields/NumberField.vue';
import RangeSlider from '../../components/fields/RangeSlider.vue';
import SelectField from '../../components/fields/SelectField.vue';
import IconButton from '../../components/IconButton.vue';
import { removeParameter } from '../../editing/designs.ts';
import type { Refusal } from '../../editing/entry.ts';
import { useEditor } from '../../stores/editor.ts';

const props = defineProps<{
  parameter: ParameterInfo;
  /** Belongs to the design's layout, so it cannot be removed. */
  required: boolean;
  /** May be left empty. */
  optional: boolean;
}>();

const editor = useEditor();
const refusal = ref<Refusal>(null);

const number = computed<number | undefined>(() => editor.model.parameters[props.parameter.name]);
const written = computed(() => editor.design.parameters?.[props.parameter.name] ?? number.value);
const range = computed((): [number, number] => {
  const value = number.value ?? 0;
  const reach = Math.abs(value) || 1;
  const [low, high] = props.parameter.range ?? [value - reach, value + reach];
  return [Math.min(low, value), Math.max(high, value)];
});
const choices = computed(() =>
  props.parameter.choices?.map((value) => ({ value, label: value > 0 ? `+${value}` : `${value}` })),
);

const set = (value: Formula) => editor.setInDesign(['parameters', props.parameter.name], value);
const remove = () =>
  editor.edit((project) => removeParameter(project, editor.selected, props.parameter.name));

function release(): void {
  editor.endDrag();
  refusal.value = null;
}

watch(
  () => editor.project,
  () => (refusal.value = null),
);
</script>

<template>
  <FieldGroup class="parameter">
    <div class="row" :title="parameter.help">
      <div class="grow">
        <p class="row name">
          <span class="clip">{{ parameter.label }}</span>
          <span v-if="parameter.label !== parameter.name" class="hint">{{ parameter.name }}</span>
        </p>
        <p v-if="typeof written === 'string'" class="hint clip formula">= {{ written }}</p>
        <RangeSlider
          v-else-if="number !== undefined && !choices"
          class="slider"
          :label="`${parameter.label} slider`"
          :value="number"
          :range
          @grab="editor.beginDrag"
          @slide="refusal = set($event)"
          @release="release"
        />
      </div>
      <SelectField
        v-if="choices && typeof written === 'number'"
        class="value"
        :label="parameter.label"
        :value="written"
        :options="choices"
        :commit="set"
      />
      <NumberField
        v-else
        class="value"
        :label="parameter.label"
        :value="written"
        :unit="unitLabel(parameter.quantity, editor.units)"
        :parameters="editor.model.parameters"
        :placeholder="optional ? 'none' : undefined"
        :commit="set"
        :clear="optional ? remove : undefined"
      />
      <IconButton
        v-if="!required"
        :label="`Remove ${parameter.name}`"
        :icon="X"
        @click="refusal = remove()"
      />
    </div>
    <p v-if="refusal" class="problem" role="alert">{{ refusal }}</p>
  </FieldGroup>
</template>

<style scoped>
.parameter {
  padding: 2px 0;
}

.name {
  align-items: baseline;
  gap: 6px;
}

.slider {
  display: block;
  width: calc(100% + 6px);
  margin-left: -6px;
}

.formula {
  color: var(--accent);
}

.value {
  flex: 0 0 96px;
}
</style>
