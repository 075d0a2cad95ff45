<script setup lang="ts">
import { Download, Trash2 } from 'lucide-vue-next';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { csvText } from '../../../core/exchange/csv-table.ts';
import { safeFileName } from '../../../core/exchange/file-name.ts';
import type { Run } from '../../../core/project/types.ts';
import { useElementSize } from '../../charts/use-element-size.ts';
import SelectField from '../../components/fields/SelectField.vue';
import IconButton from '../../components/IconButton.vue';
import { setIn } from '../../editing/immutable.ts';
import { useEditor } from '../../stores/editor.ts';
import { useFiles } from '../../stores/files.ts';
import { useSearch } from '../../stores/search.ts';
import { candidateRows, isStale, labelOf } from '../../study/reading.ts';
import CandidateTable from './CandidateTable.vue';
import RunCharts from './RunCharts.vue';

const props = defineProps<{ run: Run }>();
/** The least width, in pixels, at which two charts are readable side by side. */
const TWO_PANES = 1000;

const editor = useEditor();
const files = useFiles();
const search = useSearch();
/** The candidates inside the ranges brushed on the parallel coordinates. */
const brushed = ref<number[] | null>(null);

const room = useElementSize(useTemplateRef<HTMLElement>('panes'));
const hasTwoPanes = computed(() => room.value.width > TWO_PANES && props.run.candidates.length > 1);
/** Deleting a run puts another at its index, which must not inherit its charts' state. */
const key = computed(() => `${search.runIndex}/${search.runs.length}`);

const runOptions = computed(() =>
  search.runs.map(({ objectives, design }, value) => {
    const sought = objectives.map(({ formula }) => labelOf(formula, design));
    return { value, label: `Run ${value + 1}: ${sought.join(' and ')}` };
  }),
);

const choose = (index: number) => void (search.chosenRun = index);
const remove = () => editor.act((project) => setIn(project, ['runs', search.runIndex], undefined));
const saveTable = () =>
  files.saveExport({
    name: safeFileName(`${files.title} run ${search.runIndex + 1}`, 'csv'),
    content: csvText(candidateRows(props.run)),
    encoding: 'utf8',
  });

watch(
  () => props.run,
  () => (brushed.value = null),
);
</script>

<template>
  <section class="column" aria-label="Results">
    <div class="toolbar">
      <SelectField label="Run" :value="search.runIndex" :options="runOptions" :commit="choose" />
      <span v-if="run.status === 'stopped'" class="badge">Stopped early</span>
      <span
        v-if="isStale(run, editor.project)"
        class="badge warning"
        title="The design, its task or the study has changed since this run."
      >
        Stale
      </span>
      <span class="grow hint figure tally">
        {{ run.evaluations.toLocaleString('en') }} designs tried, seed {{ run.study.seed }}
      </span>
      <IconButton label="Save the candidates as CSV" :icon="Download" @click="saveTable" />
      <IconButton label="Delete this run" :icon="Trash2" @click="remove" />
    </div>
    <div ref="panes" class="panes">
      <RunCharts :key :run @brush="brushed = $event" />
      <RunCharts
        v-if="hasTwoPanes"
        :key="`${key}+`"
        starts-on-parallel
        :run
        @brush="brushed = $event"
      />
    </div>
    <CandidateTable :key :run :brushed />
  </section>
</template>

<style scoped>
.panes {
  display: flex;
  flex: 1 0 56%;
  min-height: 0;
  border-bottom: 1px solid var(--border);
}

.tally {
  flex: 1 0 auto;
  text-align: right;
}
</style>
