<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber, unitLabel } from '../../../../core/format.ts';
import type { AnalysisSpec, Formula } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import SettingRow from '../../../components/fields/SettingRow.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { useEditor } from '../../../stores/editor.ts';
import { useMetrics } from '../../../stores/metrics.ts';
import OwnSettingSwitch from './OwnSettingSwitch.vue';

const NORMS = [
  { value: 'frobenius', label: 'Frobenius' },
  { value: 'spectral', label: 'Spectral' },
];
const MEASURES = [
  { value: 'uniform', label: 'Every rotation alike' },
  { value: 'coordinates', label: 'By their angles' },
  { value: 'linear-invariants', label: 'Linear invariants' },
];

const editor = useEditor();
const metrics = useMetrics();
const analysis = computed(() => editor.settings.analysis ?? {});
const lengthInUse = computed(() => metrics.evaluation?.basis.characteristicLength);
const usual = computed(() =>
  editor.design.chain ? 'the typical length of a link' : 'the platform’s radius',
);

const set = (key: keyof AnalysisSpec) => (value?: Formula) =>
  editor.setSetting('analysis', [key], value);
const setPositioner = (on: boolean) =>
  editor.setSetting('analysis', ['positioner'], on || undefined);
</script>

<template>
  <PanelSection
    title="Conditioning"
    :hint="`The characteristic length weighs turning against moving. Left empty, it is ${usual}.`"
  >
    <SettingRow v-if="lengthInUse !== null" label="Characteristic length">
      <NumberField
        label="Characteristic length"
        :value="analysis.characteristicLength"
        :placeholder="lengthInUse ? formatNumber(lengthInUse) : undefined"
        :unit="unitLabel('length', editor.units)"
        :parameters="editor.model.parameters"
        :commit="set('characteristicLength')"
        :clear="set('characteristicLength')"
      />
    </SettingRow>
    <SettingRow label="Norm">
      <SelectField
        label="Norm"
        :value="analysis.norm ?? 'frobenius'"
        :options="NORMS"
        :commit="set('norm')"
      />
    </SettingRow>
    <SettingRow v-if="!editor.design.chain" label="Rotations count">
      <SelectField
        label="Rotations count"
        :value="analysis.measure ?? 'uniform'"
        :options="MEASURES"
        :commit="set('measure')"
      />
    </SettingRow>
    <FieldGroup v-if="editor.model.family.parasitic">
      <CheckField :checked="analysis.positioner ?? false" :commit="setPositioner">
        Judge it by how it places its tool point
      </CheckField>
    </FieldGroup>
    <OwnSettingSwitch setting="analysis" />
  </PanelSection>
</template>
