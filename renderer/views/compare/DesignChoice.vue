<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Design } from '../../../core/project/types.ts';
import AddDesignMenu from '../../components/AddDesignMenu.vue';
import CheckField from '../../components/fields/CheckField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import SettingRow from '../../components/fields/SettingRow.vue';
import IconButton from '../../components/IconButton.vue';
import PanelSection from '../../components/PanelSection.vue';
import { MOST_COMPARED, useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';

const editor = useEditor();
const compared = useComparison();
const baselines = computed(() =>
  compared.designs.map(({ name }) => ({ value: name, label: name })),
);

const isShown = (design: Design) => compared.designs.includes(design);
const isLocked = (design: Design) =>
  compared.designs.length === (isShown(design) ? 2 : MOST_COMPARED);
</script>

<template>
  <PanelSection title="Designs to compare">
    <template #actions>
      <AddDesignMenu><IconButton label="Add a design" :icon="Plus" /></AddDesignMenu>
    </template>
    <div>
      <CheckField
        v-for="design in editor.project.designs"
        :key="design.name"
        :checked="isShown(design)"
        :disabled="isLocked(design)"
        :commit="(shown) => compared.show(design, shown)"
      >
        <span class="clip">{{ design.name }}</span>
      </CheckField>
    </div>
    <SettingRow label="Baseline">
      <SelectField
        label="Baseline"
        :value="compared.designs[compared.baseline].name"
        :options="baselines"
        :commit="(name) => void (compared.baselineName = name)"
      />
    </SettingRow>
  </PanelSection>
</template>
