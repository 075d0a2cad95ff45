<script setup lang="ts">
import PanelSection from '../../components/PanelSection.vue';
import type { Figure } from './figures.ts';

defineProps<{ title: string; figures: Figure[] }>();
</script>

<template>
  <PanelSection v-if="figures.length > 0" :title>
    <dl>
      <template v-for="(figure, index) in figures" :key="index">
        <dt>{{ figure.label }}</dt>
        <dd class="figure remark">
          <span v-if="figure.badge" class="badge" :class="figure.badge.tone">
            {{ figure.badge.text }}
          </span>
          <span v-if="figure.change" :class="figure.change.verdict">{{ figure.change.text }}</span>
        </dd>
        <dd class="figure value">{{ figure.value }}</dd>
        <dd class="figure hint">{{ figure.note }}</dd>
      </template>
    </dl>
  </PanelSection>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto auto;
  grid-auto-rows: minmax(22px, auto);
  align-items: center;
  column-gap: var(--space-1);
}

dt {
  line-height: 1.15;
  overflow-wrap: anywhere;
}

.remark {
  font-size: var(--text-xs);
  text-align: right;
}

.value {
  font-weight: 600;
  text-align: right;
}
</style>
