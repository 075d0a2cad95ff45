<script setup lang="ts">
import { Download, Trash2 } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { csvText } from '../../../core/exchange/csv-table.ts';
import { safeFileName } from '../../../core/exchange/file-name.ts';
import type { Run } from '../../../core/project/types.ts';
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
const editor = useEditor();
const files = useFiles();
const search = useSearch();
/** The candidates inside the ranges brushed on the parallel coordinates. */
const brushed = ref<number[] | null>(null);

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
    <RunCharts :key="search.runIndex" :run @brush="brushed = $event" />
    <CandidateTable :key="search.runIndex" :run :brushed />
  </section>
</template>

<style scoped>
.tally {
  flex: 1 0 auto;
  text-align: right;
}
</style>
