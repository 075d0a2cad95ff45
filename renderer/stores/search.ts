/** The search under way, and which of the finished ones is being read. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { convertRun } from '../../core/convert/studies.ts';
import type { StudyProgress } from '../../core/jobs/types.ts';
import { kneeOf } from '../../core/optimize/knee.ts';
import { addRun } from '../../core/optimize/runs.ts';
import type { Design, HistoryPoint, Objective, Run } from '../../core/project/types.ts';
import { startJob, type RunningJob } from '../connection/jobs.ts';
import { useEditor } from './editor.ts';
import { useShell } from './shell.ts';
import { useStudy } from './study.ts';

export interface LiveSearch {
  design: Design;
  objectives: Objective[];
  history: HistoryPoint[];
  progress: StudyProgress | null;
}

const PHASES = { exploring: 'Exploring', refining: 'Refining', checking: 'Checking the best' };
const FAILED = 'The study failed';
/** Redrawing more often would only take processor time from the search. */
const REDRAW_MS = 120;

export const useSearch = defineStore('search', () => {
  const editor = useEditor();
  const study = useStudy();
  const shell = useShell();

  const live = shallowRef<LiveSearch | null>(null);
  const isStopping = ref(false);
  /** Null follows the latest run. */
  const chosenRun = ref<number | null>(null);
  const chosenCandidate = ref<number | null>(null);
  let job: RunningJob<Run> | undefined;

  const runs = computed(() => editor.project.runs ?? []);
  const runIndex = computed(() => Math.min(chosenRun.value ?? Infinity, runs.value.length - 1));
  const run = computed<Run | undefined>(() => runs.value[runIndex.value]);
  const knee = computed(() => (run.value && kneeOf(run.value)) ?? undefined);
  const candidateIndex = computed(() => chosenCandidate.value ?? knee.value ?? 0);
  const activity = computed(() => {
    const progress = live.value?.progress;
    if (isStopping.value) return 'Stopping';
    if (!progress) return 'Starting';
    return `${PHASES[progress.phase]}: ${progress.evaluations.toLocaleString('en')} designs tried`;
  });

  function progressWatcher(begun: LiveSearch): (progress: StudyProgress) => void {
    const history: HistoryPoint[] = [];
    let drawnAt = -Infinity;
    return (progress) => {
      if (!live.value || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      history.push({ evaluations: progress.evaluations, best: progress.best });
      live.value = { ...begun, history: [...history], progress };
    };
  }

  async function start(): Promise<void> {
    shell.view = 'optimize';
    if (live.value || study.lack) return;
    const design = { ...study.design, ...study.settings };
    live.value = { design, objectives: study.objectives, history: [], progress: null };
    isStopping.value = false;
    shell.dismiss(FAILED);
    const started = startJob('optimize', editor.project, {}, progressWatcher(live.value));
    job = started;
    try {
      const result = await started.result;
      if (job === started) finish(result);
    } catch (error) {
      if (job === started) shell.report(FAILED, error);
    }
    if (job === started) live.value = null;
  }

  function finish(result: Run): void {
    // The units may have been changed while it ran.
    editor.act((project) => addRun(project, convertRun(result, editor.units)));
    chosenRun.value = null;
    shell.announce(`The study ${result.status === 'stopped' ? 'was stopped' : 'has finished'}.`);
  }

  function stop(): void {
    isStopping.value = true;
    job?.cancel();
  }

  function abandon(): void {
    if (live.value) job?.cancel();
    job = undefined;
    live.value = chosenRun.value = null;
  }

  watch(() => editor.generation, abandon);
  watch(run, () => (chosenCandidate.value = null), { flush: 'sync' });

  return {
    live,
    isStopping,
    activity,
    runs,
    chosenRun,
    runIndex,
    run,
    knee,
    chosenCandidate,
    candidateIndex,
    start,
    stop,
  };
});
