<script setup lang="ts">
/** The machine beside the study: the start, the leader of a search, or the chosen candidate. */
import { Check, Columns2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { candidateDesign, keepCandidate } from '../../../core/optimize/runs.ts';
import { withParameters } from '../../../core/project/designs.ts';
import { MachineScene } from '../../components/on-demand.ts';
import { sameData } from '../../editing/immutable.ts';
import { useEditor } from '../../stores/editor.ts';
import { useSearch } from '../../stores/search.ts';
import { useShell } from '../../stores/shell.ts';
import { useStudy } from '../../stores/study.ts';
import { drawAlone } from '../../study/reading.ts';
import CandidateDetails from './CandidateDetails.vue';
import LeaderDetails from './LeaderDetails.vue';
import StartDetails from './StartDetails.vue';

const editor = useEditor();
const search = useSearch();
const study = useStudy();
const shell = useShell();

const run = computed(() => (search.live ? undefined : search.run));
const candidate = computed(() => run.value?.candidates[search.candidateIndex]);
const start = computed(
  () => search.live?.design ?? run.value?.design ?? { ...study.design, ...study.settings },
);
const shown = computed(() => {
  if (search.live) {
    const design = withParameters(start.value, search.live.progress?.leader ?? {});
    const isFront = search.live.objectives.length > 1;
    return { title: isFront ? 'One end of the front' : 'Best so far', design };
  }
  if (!run.value || !candidate.value) return { title: 'Starting design', design: start.value };
  const design = candidateDesign(run.value, candidate.value);
  return { title: `Candidate ${search.candidateIndex + 1}`, design };
});

const startDrawing = computed(() => drawAlone(start.value, editor.units));
const drawing = computed(() => drawAlone(shown.value.design, editor.units));
const ghost = computed(() => (shown.value.design === start.value ? undefined : startDrawing.value));
const kept = computed(() =>
  editor.project.designs.find(({ parameters }) =>
    sameData(parameters, shown.value.design.parameters),
  ),
);

function keep(): void {
  const { run: from, candidateIndex } = search;
  if (from) editor.addDesign((project) => keepCandidate(project, from, candidateIndex));
}
</script>

<template>
  <section class="column" aria-label="Candidate">
    <div class="toolbar">
      <h2 class="grow">{{ shown.title }}</h2>
      <span v-if="ghost" class="hint">The start is drawn faintly</span>
    </div>
    <div class="stage">
      <MachineScene
        v-if="drawing"
        compact
        :drawing
        :ghost
        :label="shown.title"
        :fit-key="`${start.name}/${search.live ? 'live' : search.runIndex}`"
      />
    </div>
    <div class="scroll" tabindex="0">
      <LeaderDetails v-if="search.live" :live="search.live" />
      <CandidateDetails v-else-if="run && candidate" :run :candidate />
      <StartDetails v-else />
    </div>
    <div v-if="candidate" class="panel-footer">
      <button
        class="button large"
        :class="{ primary: !kept }"
        @click="kept ? (shell.view = 'compare') : keep()"
      >
        <component :is="kept ? Columns2 : Check" aria-hidden="true" />
        <span class="clip">{{
          kept ? `Kept as “${kept.name}”: compare` : 'Keep as a design'
        }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.stage {
  flex: 0 0 34%;
  border-bottom: 1px solid var(--border);
}

.button {
  min-width: 0;
}
</style>
