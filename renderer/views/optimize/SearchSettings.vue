<script setup lang="ts">
import { computed } from 'vue';
import { isMachine } from '../../../core/project/model.ts';
import type { Formula } from '../../../core/project/types.ts';
import NumberField from '../../components/fields/NumberField.vue';
import SettingRow from '../../components/fields/SettingRow.vue';
import PanelSection from '../../components/PanelSection.vue';
import { useStudy } from '../../stores/study.ts';

const SETTINGS = [
  { key: 'evaluations', label: 'Most designs to try' },
  { key: 'candidates', label: 'Most candidates' },
  { key: 'seed', label: 'Seed' },
] as const;

const study = useStudy();
const hasTask = computed(() => isMachine(study.model) && study.model.task !== null);
const set = (key: string) => (value?: Formula) => study.set([key], value);
</script>

<template>
  <PanelSection title="Search" hint="The same seed always gives the same result.">
    <SettingRow v-for="{ key, label } in SETTINGS" :key :label>
      <NumberField
        placeholder="automatic"
        :label
        :value="study.spec[key]"
        :commit="set(key)"
        :clear="set(key)"
      />
    </SettingRow>
    <label v-if="hasTask" class="choice">
      <input
        type="checkbox"
        :checked="study.spec.certify"
        @change="study.set(['certify'], !study.spec.certify)"
      />
      Prove the winners on the task
    </label>
  </PanelSection>
</template>
