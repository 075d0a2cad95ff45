<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { isArm } from '../../../core/chain/kinematics/graph.ts';
import { isChain } from '../../../core/chain/model.ts';
import { isLinkage } from '../../../core/linkage/model.ts';
import { isMachine } from '../../../core/project/model.ts';
import TabbedPanel from '../../components/TabbedPanel.vue';
import { useEditor } from '../../stores/editor.ts';
import AnalysisSettings from './settings/AnalysisSettings.vue';
import ChainOutput from './chain/ChainOutput.vue';
import ChainTask from './chain/ChainTask.vue';
import DesignList from './DesignList.vue';
import DesignStage from './DesignStage.vue';
import HomeSettings from './settings/HomeSettings.vue';
import LinkList from './LinkList.vue';
import MachineDock from './dock/MachineDock.vue';
import MetricsPanel from './MetricsPanel.vue';
import ParameterList from './ParameterList.vue';
import PoseVerdict from './PoseVerdict.vue';
import ProjectSettings from './settings/ProjectSettings.vue';
import TaskSettings from './settings/TaskSettings.vue';
import WorkspaceSettings from './settings/WorkspaceSettings.vue';

const TABS = [
  { value: 'geometry', label: 'Geometry' },
  { value: 'task', label: 'Task' },
  { value: 'home', label: 'Home' },
  { value: 'analysis', label: 'Analysis' },
  { value: 'project', label: 'Project' },
] as const;

const editor = useEditor();
const tab = ref<(typeof TABS)[number]['value']>('geometry');
const selectedLeg = ref<number>();
/** The one that is drawn on the machine. */
const parameter = ref<string>();
/** Changes when another design is taken in hand, which starts fields and camera afresh. */
const inHand = computed(() => `${editor.selected}/${editor.project.designs.length}`);
/** A four-bar has no task to cover and no workspace to measure, and a closed chain no task. */
const unsuited = computed(() => {
  const { model } = editor;
  if (isLinkage(model)) return ['task', 'analysis'];
  return isChain(model) && !isArm(model.chain) ? ['task'] : [];
});
const tabs = computed(() => TABS.filter(({ value }) => !unsuited.value.includes(value)));

watchEffect(() => {
  if (!tabs.value.some(({ value }) => value === tab.value)) tab.value = 'geometry';
});
</script>

<template>
  <div class="view">
    <div class="column">
      <DesignList />
      <TabbedPanel :key="inHand" v-model="tab" class="grow inputs" label="Inputs" :tabs>
        <template #geometry>
          <ParameterList @attend="parameter = $event" />
          <LinkList v-if="editor.design.links" :links="editor.design.links" />
          <ChainOutput v-if="isChain(editor.model)" :chain="editor.model.chain" />
        </template>
        <template #task>
          <ChainTask v-if="isChain(editor.model)" :model="editor.model" />
          <TaskSettings v-else />
        </template>
        <template #home><HomeSettings /></template>
        <template #analysis>
          <WorkspaceSettings v-if="isMachine(editor.model)" />
          <AnalysisSettings />
        </template>
        <template #project><ProjectSettings /></template>
      </TabbedPanel>
    </div>

    <div class="column">
      <DesignStage v-model:selected-leg="selectedLeg" class="grow" :in-hand :parameter />
      <PoseVerdict />
      <MachineDock v-model:selected-leg="selectedLeg" :in-hand="inHand" />
    </div>

    <MetricsPanel />
  </div>
</template>

<style scoped>
.view {
  grid-auto-columns: clamp(292px, 19vw, 360px);
}

.inputs {
  border-top: 1px solid var(--border);
}
</style>
