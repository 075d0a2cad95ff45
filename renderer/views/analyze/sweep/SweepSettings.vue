<script setup lang="ts">
import { computed } from 'vue';
import { unitLabel } from '../../../../core/format.ts';
import SelectField from '../../../components/fields/SelectField.vue';
import TextField from '../../../components/fields/TextField.vue';
import { normalizeFormula, refusalOf } from '../../../editing/entry.ts';
import { useEditor } from '../../../stores/editor.ts';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import RangeFields from '../frame/RangeFields.vue';
import { useSweepSettings } from './use-sweep-settings.ts';

const editor = useEditor();
const { parameters, metrics, axes, formula, choose, setVariation, setFormula } = useSweepSettings();

const metricOptions = computed(() => [
  ...metrics.value.map(({ id, label }) => ({ value: id, label })),
  ...(metrics.value.some(({ id }) => id === formula.value)
    ? []
    : [{ value: formula.value, label: 'A formula' }]),
]);

const sides = computed(() =>
  ['Over', 'And over'].map((label, index) => {
    const { name = '', variation } = axes.value.at(index) ?? {};
    const offered = parameters.value.filter(
      (each) => index === 0 || each.name !== axes.value[0].name,
    );
    const { quantity = 'number' } = offered.find((each) => each.name === name) ?? {};
    const none = index === 0 ? [] : [{ value: '', label: 'Nothing else' }];
    return {
      label,
      name,
      range: Array.isArray(variation) ? variation : undefined,
      unit: unitLabel(quantity, editor.units),
      options: [...none, ...offered.map((each) => ({ value: each.name, label: each.label }))],
    };
  }),
);
</script>

<template>
  <AnalysisSetting class="plotted" label="Plot a metric, or a formula of metrics and parameters">
    <SelectField label="Metric" :value="formula" :options="metricOptions" :commit="setFormula" />
    <TextField
      label="Formula"
      :text="formula"
      :commit="(typed) => refusalOf(() => setFormula(normalizeFormula(typed)))"
    />
  </AnalysisSetting>
  <AnalysisSetting
    v-for="({ label, name, range, unit, options }, index) in sides"
    :key="label"
    :label
  >
    <SelectField :label :value="name" :options :commit="(value) => choose(index, value)" />
    <RangeFields v-if="range" :label :range :unit @change="setVariation(index, $event)" />
  </AnalysisSetting>
</template>

<style scoped>
.plotted {
  flex-basis: 100%;
}

select {
  flex: 0 0 160px;
  width: 160px;
}

.plotted :deep(input) {
  max-width: 520px;
}
</style>
