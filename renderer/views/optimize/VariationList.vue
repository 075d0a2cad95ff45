<script setup lang="ts">
import { computed } from 'vue';
import { describeParameters } from '../../../core/project/parameters.ts';
import PanelSection from '../../components/PanelSection.vue';
import { useStudy } from '../../stores/study.ts';
import VariationRow from './VariationRow.vue';

const study = useStudy();
const parameters = computed(() =>
  describeParameters(study.design).filter(({ name }) => name in study.model.parameters),
);
</script>

<template>
  <PanelSection title="What may vary">
    <VariationRow v-for="parameter in parameters" :key="parameter.name" :parameter />
    <p v-if="parameters.length === 0" class="hint">
      This design has no parameters. Add some under Design, and use them in its legs.
    </p>
  </PanelSection>
</template>
