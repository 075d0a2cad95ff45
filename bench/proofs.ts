import { certify, checkProject, keepCandidate, optimize, type Project } from '../core/index.ts';
import { verdictOf } from '../core/proof/verdict.ts';
import { WorkerPool } from '../host/worker-pool.ts';
import { positioner } from './positioner.ts';

function strokes(): Project {
  const project = positioner('strokes');
  const vary = { ...project.study?.vary, h: [200, 480] };
  const study = { vary, maximize: ['task.gci'], constraints: ['task.margin >= 0'] };
  return checkProject({ ...project, study });
}

function servo(): Project {
  const parameters = {
    rb: 90,
    db: 25,
    rp: 75,
    ap: 12,
    crank: 35,
    rod: 150,
    h: 140,
    qmin: -70,
    qmax: 70,
  };
  const region = {
    x: [-10, 10],
    y: [-10, 10],
    z: [-8, 8],
    roll: [-5, 5],
    pitch: [-5, 5],
    yaw: [-6, 6],
  };
  return checkProject({
    format: 'isotrope',
    version: 1,
    designs: [{ name: 'Baseline', family: 'hexapod', layout: 'servo-hexapod', parameters }],
    task: { region, relative: true },
    study: {
      vary: {
        rb: [70, 130],
        rp: [45, 100],
        ap: [6, 50],
        crank: [20, 45],
        rod: [90, 200],
        h: [60, 200],
      },
      maximize: ['task.transmission'],
      constraints: ['task.margin >= 0'],
    },
  });
}

async function timed<Result>(work: (runner: WorkerPool) => Promise<Result>) {
  // Fresh threads, so that the time includes starting them and compiling the kernels.
  const runner = new WorkerPool({});
  const start = performance.now();
  try {
    const result = await work(runner);
    return { result, seconds: ((performance.now() - start) / 1000).toFixed(2) };
  } finally {
    await runner.close();
  }
}

export async function benchProofs(): Promise<void> {
  console.log('Proofs of the winners of three hexapod studies');
  const studies = {
    strokes: strokes(),
    positioner: positioner('strokes, cones and collisions'),
    servo: servo(),
  };
  for (const [name, project] of Object.entries(studies)) {
    const study = await timed((runner) => optimize(project, { certify: true }, { runner }));
    const kept = keepCandidate(project, study.result, 0, 'Winner');
    const proof = await timed((runner) => certify(kept, { design: 'Winner' }, { runner }));
    const objective = study.result.candidates[0].objectives[0]?.toFixed(4);
    console.log(
      `  ${name.padEnd(10)} ${verdictOf(proof.result)} in ${proof.seconds} s   ` +
        `objective ${objective}, found with its proofs in ${study.seconds} s`,
    );
  }
}
