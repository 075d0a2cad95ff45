<script setup lang="ts">
import PanelSection from '../../components/PanelSection.vue';
import type { Figure } from './figures.ts';

defineProps<{ title: string; figures: Figure[] }>();
</script>

<template>
  <PanelSection v-if="figures.length > 0" :title>
    <dl>
      <div v-for="figure in figures" :key="figure.label" class="row">
        <dt class="grow">{{ figure.label }}</dt>
        <dd class="row figure">
          <span v-if="figure.badge" class="badge" :class="figure.badge.tone">
            {{ figure.badge.text }}
          </span>
          <span v-if="figure.change" class="change" :class="figure.change.verdict">
            {{ figure.change.text }}
          </span>
          <span class="value">
            {{ figure.value }} <span v-if="figure.note" class="hint">{{ figure.note }}</span>
          </span>
        </dd>
      </div>
    </dl>
  </PanelSection>
</template>

<style scoped>
dl > div {
  min-height: 22px;
}

dt {
  overflow-wrap: anywhere;
}

dd {
  flex: none;
}

.change {
  font-size: var(--text-xs);
}

.value {
  font-weight: 600;
}
</style>
