/** The hypervolume of our fronts, beside that of a plain NSGA-II with as many evaluations. */
import { optimize, type Project, type Study, type TaskRunner } from '../core/index.ts';
import { Search } from '../core/optimize/search/search.ts';
import { compileStudy } from '../core/optimize/study.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { nsga } from './nsga.ts';
import { problemNamed } from './problems.ts';
import { median } from './timing.ts';

const SEEDS = [1, 2, 3];

/** `worst` and `best` are costs, and bound the box of which the hypervolume is a share. */
const FRONTS = [
  { name: 'hexapod-strokes', also: { minimize: ['rb'] }, worst: [-0.4, 450], best: [-0.92, 150] },
  {
    name: 'rrr-gci-case-3',
    also: { maximize: ['workspace.gci', 'workspace.volume'], constraints: [] },
    worst: [0, 0],
    best: [-0.7, -45],
  },
];

function hypervolume(costs: number[][], worst: number[], best: number[]): number {
  let [area, ceiling] = [0, worst[1]];
  for (const [first, second] of costs.toSorted((a, b) => a[0] - b[0])) {
    if (first >= worst[0] || second >= ceiling) continue;
    area += (worst[0] - first) * (ceiling - second);
    ceiling = second;
  }
  return area / ((worst[0] - best[0]) * (worst[1] - best[1]));
}

/** Both fronts are judged by full evaluations, and what proves infeasible is left out. */
async function bothFronts(project: Project, seed: number, runner: TaskRunner) {
  const run = await optimize(project, { seed }, { runner });
  const study = compileStudy(project, project.study as Study);
  const setup = JSON.stringify(project);
  const search = new Search(study, { setup, seed, budget: Infinity }, { runner });
  search.sharpen('fine');
  // It is told the worst poses of a middling design, as it has no way to look for them.
  await search.scout(await search.rescore([study.variables.map(() => 0.5)]));
  const settings = { variables: study.variables.length, evaluations: run.evaluations, seed };
  const theirs = await search.check(await nsga((points) => search.score(points), settings));
  const ours = run.candidates.map((candidate) => search.finalistOf([], candidate));
  return [ours, theirs].map((front) =>
    front.filter(({ violation }) => violation === 0).map(({ costs }) => costs),
  );
}

export async function benchFronts(): Promise<void> {
  console.log(`Hypervolume of two objectives, median of ${SEEDS.length} seeds`);
  const runner = new WorkerPool();
  for (const { name, also, worst, best } of FRONTS) {
    const { project } = problemNamed(name);
    Object.assign(project.study as Study, also);
    const volumes: number[][] = [];
    for (const seed of SEEDS) {
      const fronts = await bothFronts(project, seed, runner);
      volumes.push(fronts.map((costs) => hypervolume(costs, worst, best)));
    }
    const [ours, theirs] = [0, 1].map((who) => median(volumes.map((pair) => pair[who])).toFixed(4));
    const wins = volumes.filter(([our, their]) => our >= their).length;
    console.log(`  ${name.padEnd(16)} ${ours}   NSGA-II ${theirs}   ahead on ${wins} seeds`);
  }
  await runner.close();
}
