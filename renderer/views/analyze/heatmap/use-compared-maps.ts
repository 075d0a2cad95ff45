/** One heat map for each compared design, all with sides of the same length. */
import { onWatcherCleanup, ref, shallowRef, watch } from 'vue';
import type { Project } from '../../../../core/project/types.ts';
import type { Heatmap, HeatmapOptions } from '../../../../core/survey/heatmap.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import { startJob, type RunningJob } from '../../../connection/jobs.ts';
import { explain } from '../../../editing/entry.ts';
import type { Subject } from '../../../evaluation/evaluate-design.ts';

export interface MapRequest {
  subject: Subject;
  options: HeatmapOptions;
}

const POINTS = 71;
const REST_MS = 120;

/** The map's own ranges, each widened about its middle to the widest of that coordinate. */
function sharedRanges(map: Heatmap, all: Heatmap[]): HeatmapOptions['ranges'] {
  const axes = all.flatMap((each) => each.axes);
  const entries = map.axes.map(({ coordinate, values: [low, high] }) => {
    const alike = axes.filter((axis) => axis.coordinate === coordinate);
    const width = Math.max(...alike.map(({ values }) => values[1] - values[0]));
    const spare = (width - (high - low)) / 2;
    return [coordinate, [low - spare, high + spare] satisfies Range] as const;
  });
  return Object.fromEntries(entries);
}

export function useComparedMaps(requests: () => MapRequest[]) {
  const maps = shallowRef<Heatmap[] | null>(null);
  const isStale = ref(false);
  const failure = ref('');

  function follow(): void {
    const asked = requests();
    const started: RunningJob<Heatmap>[] = [];
    let isWanted = true;
    const mapAll = (more: (index: number) => HeatmapOptions) =>
      Promise.all(
        asked.map(({ subject, options }, index) => {
          const project = JSON.parse(subject) as Project;
          const job = startJob('heatmap', project, { ...options, ...more(index) });
          started.push(job);
          return job.result;
        }),
      );

    async function run(): Promise<void> {
      const corners = await mapAll(() => ({ points: 2 }));
      if (!isWanted) return;
      const whole = await mapAll((i) => ({
        points: POINTS,
        ranges: sharedRanges(corners[i], corners),
      }));
      if (!isWanted) return;
      maps.value = whole;
      isStale.value = false;
    }

    const fail = (error: unknown) => isWanted && (failure.value = explain(error));
    const timer = setTimeout(() => void run().catch(fail), REST_MS);
    isStale.value = true;
    failure.value = '';
    onWatcherCleanup(() => {
      isWanted = false;
      clearTimeout(timer);
      for (const job of started) job.cancel();
    });
  }

  watch(() => JSON.stringify(requests()), follow, { immediate: true });
  return { maps, isStale, failure };
}
