/** How time and memory follow the threads, the evaluations and the samples. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { EFFORTS, measureModel } from '../core/analysis/metrics/measure-model.ts';
import type { Run } from '../core/index.ts';
import { resolveDesign } from '../core/project/resolve/design.ts';
import { CLI, fileOf, PLAIN_ENVIRONMENT } from './command.ts';
import { problemNamed } from './problems.ts';
import { median } from './timing.ts';

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;
const EVALUATIONS = 4000;
const ROUNDS = 3;

async function study(file: string, evaluations: number, threads: number) {
  const options = ['--json', '--evaluations', `${evaluations}`, '--threads', `${threads}`];
  const began = performance.now();
  const args = ['--import', REPORT_MEMORY, CLI, 'optimize', file, ...options];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, {
    env: PLAIN_ENVIRONMENT,
  });
  const seconds = (performance.now() - began) / 1000;
  return {
    seconds,
    megabytes: Number(stderr) / 1024,
    tried: (JSON.parse(stdout) as Run).evaluations,
  };
}

function benchSamples(): void {
  const { project } = problemNamed('hexapod-strokes');
  const model = resolveDesign(project, project.designs[0]);
  const wants = (id: string) => id === 'workspace.gci';
  const [, few, many] = [2 ** 20, 2 ** 20, 2 ** 24].map((samples) => {
    const effort = { ...EFFORTS.full, wants, tolerance: null, workspaceSamples: samples };
    const [began, memory] = [performance.now(), process.memoryUsage.rss()];
    measureModel(model, effort, 'double');
    return { time: performance.now() - began, grown: process.memoryUsage.rss() - memory };
  });
  const grown = (many.grown / 2 ** 20).toFixed(0);
  console.log(
    `  16 times the samples: ${(many.time / few.time).toFixed(1)} times the time, ${grown} MB more`,
  );
}

function frontOf(name: string): string {
  const { project } = problemNamed(name);
  const maximize = ['workspace.gci', 'workspace.volume'];
  return fileOf({ ...project, study: { vary: {}, ...project.study, maximize, candidates: 4 } });
}

async function benchThreads(name: string, evaluations: number): Promise<void> {
  const file = frontOf(name);
  const seconds: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const threads of [1, 2]) {
      seconds[threads - 1].push((await study(file, evaluations, threads)).seconds);
    }
  }
  const [one, two] = seconds.map(median);
  const times = `${one.toFixed(1)} s on one thread, ${two.toFixed(1)} s on two`;
  console.log(`  ${name}, ${evaluations} designs: ${times}, ${(one / two).toFixed(2)}×`);
}

export async function benchScaling(): Promise<void> {
  console.log('Scaling, on fronts of workspace GCI and volume');
  for (const evaluations of [EVALUATIONS, 10 * EVALUATIONS]) {
    const { tried, seconds, megabytes } = await study(frontOf('rrr-gci-case-3'), evaluations, 2);
    const cost = `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
    console.log(`  rrr-gci-case-3, ${tried} designs on two threads: ${cost}`);
  }
  await benchThreads('rrr-gci-case-3', 10 * EVALUATIONS);
  await benchThreads('hexapod-servo', 5 * EVALUATIONS);
  benchSamples();
}
