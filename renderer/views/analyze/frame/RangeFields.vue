<script setup lang="ts">
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import type { Formula } from '../../../../core/project/types.ts';
import { checkRange, type Range } from '../../../../core/survey/survey.ts';
import NumberField from '../../../components/fields/NumberField.vue';
import { refusalOf } from '../../../editing/entry.ts';

const props = defineProps<{ label: string; range: Range | undefined; unit: string }>();
const emit = defineEmits<{ change: [range: Range] }>();

const commit = (end: 0 | 1) => (entry: Formula) =>
  refusalOf(() => {
    const range: Range = [...(props.range ?? [0, 0])];
    range[end] = evaluateFormula(entry, {});
    checkRange(range, []);
    emit('change', range);
  });
</script>

<template>
  <NumberField :label="`${label} from`" :value="range?.[0]" :unit :commit="commit(0)" />
  <span class="hint">to</span>
  <NumberField :label="`${label} to`" :value="range?.[1]" :unit :commit="commit(1)" />
</template>
