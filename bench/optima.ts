/** The time to reach each problem's threshold, beside SciPy's differential evolution. */
import { optimize, type Candidate, type StudyProgress } from '../core/index.ts';
import { check } from '../core/optimize/assess.ts';
import type { Study } from '../core/project/types.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import { PROBLEMS, type Problem } from './problems.ts';
import { converse, pythonWith } from './python.ts';
import { median } from './timing.ts';

const seedsTo = (last: number) => Array.from({ length: last }, (_, i) => i + 1);
const OUR_SEEDS = seedsTo(Number(process.env.SEEDS ?? 20));
const TIMED_SEEDS = OUR_SEEDS.slice(0, 10);
/** Seconds after which a peer is given up. */
const PATIENCE = 12;

const studyOf = ({ project }: Problem) => project.study as Study;
const signOf = (problem: Problem) => (studyOf(problem).maximize ? -1 : 1);

function isBeyond(problem: Problem, objective: number | null): boolean {
  return objective !== null && signOf(problem) * (objective - problem.threshold) <= 0;
}

const passes = (problem: Problem, candidate?: Candidate) =>
  !!candidate?.feasible && isBeyond(problem, candidate.objectives[0]);

/** Every contender's claim is judged by a full evaluation, off the clock. */
function holds(problem: Problem, values: Record<string, number>): boolean {
  return passes(problem, check({ setup: JSON.stringify(problem.project), values })?.candidate);
}

async function runOurs(problem: Problem, seed: number, runner: WorkerPool) {
  const claims = new Map<string, number>();
  const began = performance.now();
  const onProgress = ({ best, leader }: StudyProgress) => {
    const key = JSON.stringify(leader);
    if (isBeyond(problem, best[0]) && !claims.has(key)) claims.set(key, performance.now() - began);
  };
  const run = await optimize(problem.project, { seed }, { runner, onProgress });
  const whole = performance.now() - began;
  const hasReached = passes(problem, run.candidates[0]);
  const first = TIMED_SEEDS.includes(seed)
    ? [...claims].find(([key]) => holds(problem, JSON.parse(key) as Record<string, number>))
    : undefined;
  return { hasReached, whole, milliseconds: first?.[1] ?? (hasReached ? whole : Infinity) };
}

export function peerTask(problem: Problem) {
  const bounds = Object.values(studyOf(problem).vary);
  return { name: problem.name, bounds, threshold: signOf(problem) * problem.threshold };
}

/** Infinity if the median is beyond our patience. */
async function runPeer(problem: Problem, python: string, engine: string): Promise<number> {
  const names = Object.keys(studyOf(problem).vary);
  const task = JSON.stringify({ ...peerTask(problem), seeds: TIMED_SEEDS, patience: PATIENCE });
  const times: number[] = [];
  type Message = { leader?: number[]; seconds?: number | null };
  for await (const { message, answer } of converse<Message>(python, 'search.py', engine, task)) {
    const { leader, seconds } = message;
    if (leader)
      answer(holds(problem, Object.fromEntries(names.map((name, i) => [name, leader[i]]))));
    else times.push(1000 * (seconds ?? Infinity));
    if (2 * times.filter((time) => time === Infinity).length >= TIMED_SEEDS.length) return Infinity;
  }
  return median(times);
}

function against(ours: number, theirs: number | undefined): string {
  if (theirs === undefined) return ''.padStart(20);
  const [over, time] = theirs === Infinity ? ['>', 1000 * PATIENCE] : ['', theirs];
  return (
    `${over}${time.toFixed(0)} ms`.padStart(11) + `${over}${(time / ours).toFixed(1)}×`.padStart(9)
  );
}

export async function benchOptima(): Promise<void> {
  console.log(`Time to the threshold, warm, median of ${TIMED_SEEDS.length} seeds`);
  const pythons = { numpy: pythonWith('scipy'), numba: pythonWith('numba') };
  const headings = ['reached', 'whole run', 'Isotrope'].map((each) => each.padStart(11)).join('');
  console.log(`  ${''.padEnd(25)}${headings}${'NumPy'.padStart(20)}${'Numba'.padStart(20)}`);
  const runner = new WorkerPool();
  for (const problem of PROBLEMS.filter(({ name }) => name.includes(process.env.PROBLEM ?? ''))) {
    await optimize(problem.project, { seed: 0 }, { runner });
    const runs = [];
    for (const seed of OUR_SEEDS) runs.push(await runOurs(problem, seed, runner));
    const ours = median(runs.slice(0, TIMED_SEEDS.length).map((run) => run.milliseconds));
    const cells = [
      `${runs.filter((run) => run.hasReached).length} of ${runs.length}`,
      `${median(runs.map((run) => run.whole)).toFixed(0)} ms`,
      `${ours.toFixed(1)} ms`,
    ].map((cell) => cell.padStart(11));
    for (const [engine, python] of Object.entries(pythons)) {
      cells.push(against(ours, python ? await runPeer(problem, python, engine) : undefined));
    }
    console.log(`  ${problem.name.padEnd(25)}${cells.join('')}`);
  }
  await runner.close();
}
