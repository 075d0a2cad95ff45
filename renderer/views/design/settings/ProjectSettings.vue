<script setup lang="ts">
import { convertUnits } from '../../../../core/convert/convert-units.ts';
import { UNITS, type Units } from '../../../../core/project/types.ts';
import SelectField from '../../../components/fields/SelectField.vue';
import SettingRow from '../../../components/fields/SettingRow.vue';
import TextField from '../../../components/fields/TextField.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { useEditor } from '../../../stores/editor.ts';

const UNIT_NAMES: Record<Units, string> = {
  um: 'Micrometres',
  mm: 'Millimetres',
  cm: 'Centimetres',
  dm: 'Decimetres',
  m: 'Metres',
  in: 'Inches',
  none: 'None (normalised)',
};
const unitOptions = UNITS.map((value) => ({ value, label: UNIT_NAMES[value] }));

const editor = useEditor();
const setUnits = (units: Units) => editor.edit((project) => convertUnits(project, units));
const setName = (name: string) => editor.set(['name'], name.trim() || undefined);
</script>

<template>
  <PanelSection title="Project" :hint="editor.project.description">
    <SettingRow label="Name">
      <TextField label="Project name" :text="editor.project.name ?? ''" :commit="setName" />
    </SettingRow>
    <SettingRow label="Unit of length">
      <SelectField
        label="Unit of length"
        :value="editor.units"
        :options="unitOptions"
        :commit="setUnits"
      />
    </SettingRow>
    <p class="hint">
      Another unit converts every design, the task, the study and its runs, so that the machines
      keep their size. Normalised lengths count as metres.
    </p>
  </PanelSection>
</template>
