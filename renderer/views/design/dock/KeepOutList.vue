<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { unitLabel } from '../../../../core/format.ts';
import type { Formula, KeepOutSpec } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import IconButton from '../../../components/IconButton.vue';
import { removeListed } from '../../../editing/surroundings.ts';
import { useEditor } from '../../../stores/editor.ts';
import VectorFields from '../VectorFields.vue';

const FRAMES = [
  { value: 'base', label: 'On the base' },
  { value: 'platform', label: 'On the platform' },
] as const;

const editor = useEditor();

function pointsOf(spec: KeepOutSpec): Record<string, Formula[]> {
  if (spec.shape === 'sphere') return { centre: spec.centre };
  return spec.shape === 'box' ? { min: spec.min, max: spec.max } : { from: spec.from, to: spec.to };
}

const write = (index: number, field: string) => (value: unknown) =>
  editor.setInDesign(['keepOut', index, field], value);
const withUnit = (field: string) =>
  [capitalized(field), unitLabel('length', editor.units)].filter(Boolean).join(', ');
</script>

<template>
  <FieldGroup v-for="(spec, index) in editor.design.keepOut" :key="index">
    <div class="shape">
      <div class="field">
        <span class="name">{{ index + 1 }} · {{ capitalized(spec.shape) }}</span>
        <SelectField
          :label="`Keep-out ${index + 1} frame`"
          :value="spec.frame ?? 'base'"
          :options="FRAMES"
          :commit="write(index, 'frame')"
        />
      </div>
      <div v-for="(value, field) in pointsOf(spec)" :key="field" class="field">
        <span class="hint">{{ withUnit(field) }}</span>
        <VectorFields
          :label="`Keep-out ${index + 1} ${field}`"
          :value
          :commit="write(index, field)"
        />
      </div>
      <div v-if="spec.shape !== 'box'" class="field">
        <span class="hint">{{ withUnit('radius') }}</span>
        <NumberField
          class="radius"
          :label="`Keep-out ${index + 1} radius`"
          :value="spec.radius"
          :parameters="editor.model.parameters"
          :commit="write(index, 'radius')"
        />
      </div>
      <IconButton
        class="remove"
        :label="`Remove keep-out ${index + 1}`"
        :icon="X"
        @click="editor.act((project) => removeListed(project, editor.selected, 'keepOut', index))"
      />
    </div>
  </FieldGroup>
  <p v-if="!editor.design.keepOut?.length" class="muted">
    Add a shape that the links must stay out of, such as a beam, a cable duct or the payload.
  </p>
</template>

<style scoped>
.shape {
  display: grid;
  grid-template-columns: 124px repeat(2, minmax(0, 240px)) 70px auto;
  justify-content: start;
  align-items: end;
  gap: var(--space-2);
  padding-bottom: var(--space-1);
}

.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}

.name {
  font-weight: 500;
}

.radius {
  width: 70px;
}

.remove {
  grid-column: 5;
}
</style>
