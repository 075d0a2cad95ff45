<script setup lang="ts">
import { Play, Square } from 'lucide-vue-next';
import { useSearch } from '../../stores/search.ts';
import { useStudy } from '../../stores/study.ts';
import CandidatePanel from './CandidatePanel.vue';
import ConstraintList from './ConstraintList.vue';
import GoalList from './GoalList.vue';
import LiveResults from './LiveResults.vue';
import ObjectiveList from './ObjectiveList.vue';
import RunResults from './RunResults.vue';
import SearchSettings from './SearchSettings.vue';
import StudySummary from './StudySummary.vue';
import VariationList from './VariationList.vue';

const search = useSearch();
const study = useStudy();
</script>

<template>
  <div class="view">
    <section class="column" aria-label="Study">
      <div :key="study.design.name" class="scroll">
        <GoalList />
        <ObjectiveList />
        <ConstraintList />
        <VariationList />
        <SearchSettings />
      </div>
      <div class="panel-footer">
        <p v-if="study.lack" class="hint">{{ study.lack }}</p>
        <button
          class="button large"
          :class="{ primary: !search.live }"
          :disabled="!search.live && study.lack !== null"
          @click="search.live ? search.stop() : search.start()"
        >
          <component :is="search.live ? Square : Play" aria-hidden="true" />
          {{ search.live ? 'Stop and keep the best' : 'Run the study' }}
        </button>
      </div>
    </section>

    <LiveResults v-if="search.live" :live="search.live" />
    <RunResults v-else-if="search.run" :run="search.run" />
    <StudySummary v-else />

    <CandidatePanel />
  </div>
</template>

<style scoped>
.view {
  grid-auto-columns: clamp(340px, 24vw, 480px);
}
</style>
