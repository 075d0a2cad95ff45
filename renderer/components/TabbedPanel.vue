<script setup lang="ts" generic="Tab extends string">
/** Each tab's content is the slot of its name. */
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

defineProps<{ label: string; tabs: readonly { value: Tab; label: string }[] }>();
const chosen = defineModel<Tab>({ required: true });
</script>

<template>
  <TabsRoot v-model="chosen" class="column">
    <div class="tabs">
      <TabsList class="list" :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.value" class="tab" :value="tab.value">
          {{ tab.label }}
        </TabsTrigger>
      </TabsList>
      <div class="row grow actions"><slot name="actions" /></div>
    </div>
    <TabsContent v-for="tab in tabs" :key="tab.value" class="scroll" :value="tab.value">
      <slot :name="tab.value" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.list {
  display: flex;
  gap: inherit;
  height: 100%;
}

.actions {
  justify-content: flex-end;
}
</style>
