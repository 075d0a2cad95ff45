<script setup lang="ts">
import { computed, ref } from 'vue';
import { MachineScene } from '../../components/on-demand.ts';
import TabbedPanel from '../../components/TabbedPanel.vue';
import { useEditor } from '../../stores/editor.ts';
import { usePose } from '../../stores/pose.ts';
import AnalysisSettings from './AnalysisSettings.vue';
import DesignList from './DesignList.vue';
import HomeSettings from './HomeSettings.vue';
import MachineDock from './MachineDock.vue';
import MetricsPanel from './MetricsPanel.vue';
import ParameterList from './ParameterList.vue';
import PoseVerdict from './PoseVerdict.vue';
import TaskSettings from './TaskSettings.vue';
import WorkspaceSettings from './WorkspaceSettings.vue';

const TABS = [
  { value: 'geometry', label: 'Geometry' },
  { value: 'task', label: 'Task' },
  { value: 'home', label: 'Home and tool' },
  { value: 'analysis', label: 'Analysis' },
] as const;

const editor = useEditor();
const pose = usePose();
const tab = ref<(typeof TABS)[number]['value']>('geometry');
const selectedLeg = ref<number>();
/** Changes when another design is taken in hand, which starts fields and camera afresh. */
const inHand = computed(() => `${editor.selected}/${editor.project.designs.length}`);
</script>

<template>
  <div class="view">
    <div class="column">
      <DesignList />
      <TabbedPanel :key="inHand" v-model="tab" class="grow inputs" label="Inputs" :tabs="TABS">
        <template #geometry><ParameterList /></template>
        <template #task><TaskSettings /></template>
        <template #home><HomeSettings /></template>
        <template #analysis>
          <WorkspaceSettings />
          <AnalysisSettings />
        </template>
      </TabbedPanel>
    </div>

    <div class="column">
      <div class="stage grow">
        <MachineScene
          :drawing="pose.drawing"
          :label="`Model of ${editor.design.name}`"
          :fit-key="inHand"
          :selected-leg="selectedLeg"
          @select-leg="selectedLeg = $event"
        />
      </div>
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
