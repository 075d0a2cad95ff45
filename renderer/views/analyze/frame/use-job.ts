/** Keeps the result of a job up with the design and the settings, and says when it is behind. */
import { computed, onScopeDispose, proxyRefs, ref, watch } from 'vue';
import type { JobName, Jobs } from '../../../../core/jobs/types.ts';
import type { Design, Project } from '../../../../core/project/types.ts';
import { startJob, type RunningJob } from '../../../connection/jobs.ts';
import { explain } from '../../../editing/entry.ts';
import { subjectOf } from '../../../evaluation/evaluate-design.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';

export interface JobState {
  hasResult: boolean;
  /** The result is of another design, or of other settings. */
  isStale: boolean;
  isRunning: boolean;
  /** The user stopped it, so the result is partial or old. */
  isStopped: boolean;
  fraction: number;
  failure: string;
  run(): void;
  stop(): void;
}

interface Settings {
  /** Tells apart two uses of one job. */
  id?: string;
  /** Wait for `run`, in place of following every change. */
  manual?: boolean;
  /** The design with whatever the job overrides made constant, so that changing that is no change. */
  essence?: (design: Design) => Design;
}

const REST_MS = 120;

/** The job is given a project of the design in hand alone. Null options ask for nothing. */
export function useJob<Name extends JobName>(
  name: Name,
  options: () => Jobs[Name]['options'] | null,
  { id = name, manual = false, essence = (design) => design }: Settings = {},
): JobState & { result: Jobs[Name]['result'] | null } {
  type Result = Jobs[Name]['result'];
  const editor = useEditor();
  const answer = useAnalysis().remember<{ key: string; result: Result; isWhole: boolean } | null>(
    `job ${id}`,
    () => null,
  );
  const key = computed(
    () => subjectOf(editor.project, essence(editor.design)) + JSON.stringify(options()),
  );
  const [isRunning, fraction, failure] = [ref(false), ref(0), ref('')];
  let running: RunningJob<Result> | undefined;
  let wasStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function abandon(): void {
    clearTimeout(timer);
    running?.cancel();
    running = undefined;
    isRunning.value = wasStopped = false;
    fraction.value = 0;
    failure.value = '';
  }

  async function run(): Promise<void> {
    abandon();
    const [asked, askedKey] = [options(), key.value];
    if (asked === null) return;
    const project = JSON.parse(subjectOf(editor.project, editor.design)) as Project;
    const job: RunningJob<Result> = startJob(name, project, asked, (progress) => {
      if (running === job) fraction.value = progress.fraction;
    });
    running = job;
    isRunning.value = true;
    try {
      const result = await job.result;
      // Stopped before any of it was done, it has nothing to put in place of the old result.
      const isEmpty = wasStopped && fraction.value === 0;
      if (running === job && !isEmpty)
        answer.value = { key: askedKey, result, isWhole: !wasStopped };
    } catch (error) {
      if (running === job) failure.value = explain(error);
    }
    if (running !== job) return;
    running = undefined;
    isRunning.value = false;
  }

  function stop(): void {
    if (!running) return abandon();
    wasStopped = true;
    running.cancel();
  }

  watch(
    key,
    (now, before) => {
      abandon();
      if (manual || answer.value?.key === now || options() === null) return;
      isRunning.value = true;
      timer = setTimeout(() => void run(), before === undefined ? 0 : REST_MS);
    },
    { immediate: true },
  );
  onScopeDispose(abandon);

  return proxyRefs({
    result: computed(() => answer.value?.result ?? null),
    hasResult: computed(() => answer.value !== null),
    isStale: computed(() => answer.value !== null && answer.value.key !== key.value),
    isStopped: computed(() => answer.value?.isWhole === false),
    isRunning,
    fraction,
    failure,
    run: () => void run(),
    stop,
  });
}
