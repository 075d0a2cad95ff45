<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Design } from '../../../core/project/types.ts';
import AddDesignMenu from '../../components/AddDesignMenu.vue';
import CheckField from '../../components/fields/CheckField.vue';
import FieldGroup from '../../components/fields/FieldGroup.vue';
import SelectField from '../../components/fields/SelectField.vue';
import SettingRow from '../../components/fields/SettingRow.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import type { Refusal } from '../../editing/entry.ts';
import { MOST_COMPARED, useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';

const editor = useEditor();
const compared = useComparison();
const baselines = computed(() =>
  compared.designs.map(({ name }) => ({ value: name, label: name })),
);

function setShown(design: Design, shown: boolean): Refusal {
  const count = compared.designs.length;
  if (shown && count === MOST_COMPARED) return 'Six fit side by side. Untick one of them first.';
  if (!shown && count === 2) return 'A comparison needs two designs. Tick another first.';
  compared.show(design, shown);
  return null;
}
</script>

<template>
  <PanelSection title="Designs to compare">
    <template #actions>
      <AddDesignMenu><IconButton label="Add a design" :icon="Plus" /></AddDesignMenu>
    </template>
    <FieldGroup>
      <CheckField
        v-for="design in editor.project.designs"
        :key="design.name"
        :checked="compared.designs.includes(design)"
        :commit="(shown) => setShown(design, shown)"
      >
        <span class="clip">{{ design.name }}</span>
      </CheckField>
    </FieldGroup>
    <SettingRow label="Measure against">
      <SelectField
        label="Measure against"
        :value="compared.designs[compared.baseline].name"
        :options="baselines"
        :commit="(name) => void (compared.baselineName = name)"
      />
    </SettingRow>
  </PanelSection>
</template>
