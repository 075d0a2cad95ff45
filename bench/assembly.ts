import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spanOf } from '../core/assembly/continuation/quadrics.ts';
import { findModes } from '../core/assembly/find-modes.ts';
import { lockMachine, toUnitSize } from '../core/assembly/locked.ts';
import { tracker } from '../core/assembly/tracking/track.ts';
import type { StrutBond } from '../core/mechanisms/bonds.ts';
import { resolveMachine } from '../core/project/resolve/design.ts';
import { assemblyCase } from '../test/assembly/cases.ts';
import { median, race } from './timing.ts';

const GENERAL = 'assemble-generic-1';
const OTHERS = [
  'assemble-symmetric-equal-legs',
  'assemble-octahedral',
  'assemble-3-2-1',
  'assemble-planar-3-rpr',
];
const WARMING_CALLS = 40;
const PHC_ROUNDS = 3;
const LOG_ROWS = 1000;
const UNKNOWNS = ['x0', 'x1', 'x2', 'x3', 'x4', 'x5', 'x6', 'x7'];
/** Study's parameters have no scale of their own, and PHCpack needs one. Any general plane will do. */
const PATCH = '0.83*x0 - 0.37*x1 + 0.59*x2 + 0.21*x3 - 0.45*x4 + 0.67*x5 + 0.13*x6 - 0.29*x7 - 1';

function strutEquation(strut: StrutBond): string {
  const columns = UNKNOWNS.map((_, k) => {
    const basis = UNKNOWNS.map((_name, i) => Number(i === k));
    return spanOf(strut, basis.slice(0, 4), basis.slice(4));
  });
  const terms = UNKNOWNS.flatMap((first, i) =>
    UNKNOWNS.slice(0, i + 1).flatMap((second, j) => {
      const overlap = columns[i].reduce((sum, entry, k) => sum + entry * columns[j][k], 0);
      const factor = i === j ? overlap - (i < 4 ? strut.length ** 2 : 0) : 2 * overlap;
      if (Math.abs(factor) < 1e-15) return [];
      return `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toFixed(16)}*${first}*${second}`;
    }),
  );
  return terms.join('\n');
}

/** Median milliseconds for `phc -b`, and what it says of its roots. Null if it is not installed. */
function timePhc(): { ms: number; regular: string } | null {
  const { project, actuators } = assemblyCase(GENERAL);
  const { machine } = resolveMachine(project, project.designs[0]);
  const struts = toUnitSize(lockMachine(machine, actuators)).bonds as StrutBond[];
  const equations = [PATCH, 'x0*x4 + x1*x5 + x2*x6 + x3*x7', ...struts.map(strutEquation)];
  const folder = mkdtempSync(join(tmpdir(), 'isotrope-'));
  try {
    const times: number[] = [];
    for (let round = 0; round < PHC_ROUNDS; round++) {
      writeFileSync(join(folder, `in${round}`), `${equations.length}\n${equations.join(';\n')};\n`);
      const start = performance.now();
      const { error, status } = spawnSync('phc', ['-b', `in${round}`, `out${round}`], {
        cwd: folder,
      });
      if (error) return null;
      if (status !== 0) throw new Error(`phc ended with status ${status}.`);
      times.push(performance.now() - start);
    }
    const regular = /Number of regular solutions\s*:\s*(\d+)/.exec(
      readFileSync(join(folder, 'out0'), 'utf8'),
    );
    return { ms: median(times), regular: regular?.[1] ?? 'no' };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timeTracking(): number {
  const { project } = assemblyCase(GENERAL);
  const { actuators } = findModes({ project });
  const rows = Array.from({ length: LOG_ROWS }, (_, row) =>
    actuators.map(
      (value, leg) => value * (1 + 0.02 * Math.sin((2 * Math.PI * row * (leg + 1)) / LOG_ROWS)),
    ),
  );
  const poseAt = tracker(project);
  const [ms] = race([() => rows.forEach((row) => poseAt(row) ?? fail())]);
  return (1000 * ms) / LOG_ROWS;
}

function fail(): never {
  throw new Error('The tracker lost the pose.');
}

/** The targets: a general hexapod in under 20 ms, and a hundredth of PHCpack's time. */
export function benchAssembly(): void {
  const ids = [GENERAL, ...OTHERS];
  const inputs = ids.map(assemblyCase).map(({ project, actuators }) => ({ project, actuators }));
  // A call is too long for the race's own warming to reach the optimising compiler.
  for (let call = 0; call < WARMING_CALLS; call++) inputs.forEach(findModes);
  const times = race(inputs.map((input) => () => void findModes(input)));
  console.log('All assembly modes, warm, from the project to the report');
  inputs.forEach((input, i) => {
    const { modes, method } = findModes(input);
    console.log(
      `${ids[i].padEnd(34)}${times[i].toFixed(1).padStart(8)} ms  ${modes.length} modes, ${method}`,
    );
  });
  console.log(
    `${'tracking, one row of a log'.padEnd(34)}${timeTracking().toFixed(1).padStart(8)} µs`,
  );

  const phc = timePhc();
  if (!phc) return console.log('PHCpack is not compared, because phc is not on the PATH.');
  const ratio = (phc.ms / times[0]).toFixed(0);
  console.log(
    `${'phc -b, the general hexapod'.padEnd(34)}${phc.ms.toFixed(0).padStart(8)} ms  ${phc.regular} regular roots; ${ratio} times as long`,
  );
}
