import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serializeProject, type Run } from '../core/index.ts';
import { positioner } from './positioner.ts';
import { median } from './timing.ts';

const CLI = fileURLToPath(new URL('cli.js', import.meta.url));
const SEEDS = [1, 2, 3, 4, 5, 6, 7];

function timed(args: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const output = execFileSync(process.execPath, [CLI, ...args, '--json'], { encoding: 'utf8' });
  return { seconds: (performance.now() - start) / 1000, output };
}

function report(label: string, runs: { seconds: number }[], note = ''): void {
  const seconds = runs.map((run) => run.seconds);
  const range = `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)}`;
  console.log(
    `  ${label.padEnd(10)} ${median(seconds).toFixed(2)} s (${range})   ${note}`.trimEnd(),
  );
}

export function benchProcesses(): void {
  const folder = mkdtempSync(join(tmpdir(), 'isotrope-bench-'));
  const file = join(folder, 'positioner.isotrope');
  try {
    writeFileSync(file, serializeProject(positioner('strokes, cones and collisions')));
    console.log(
      `Whole processes on a hexapod with cones and collisions, median of ${SEEDS.length}`,
    );
    for (const command of ['pose', 'evaluate'])
      report(
        command,
        SEEDS.map(() => timed([command, file])),
      );
    const studies = SEEDS.map((seed) => timed(['optimize', file, '--seed', String(seed)]));
    const found = studies.map(({ output }) => (JSON.parse(output) as Run).candidates[0]);
    const worst = Math.min(...found.map((best) => (best.feasible ? (best.objectives[0] ?? 0) : 0)));
    report('optimize', studies, `task GCI at least ${worst.toFixed(4)} on every seed`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
