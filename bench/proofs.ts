import { certify, checkProject, keepCandidate, optimize } from '../core/index.ts';
import { verdictOf } from '../core/proof/verdict.ts';
import { WorkerPool } from '../host/threads/worker-pool.ts';
import hexapods from '../test/fixtures/cases/hexapod-design.json' with { type: 'json' };

const STUDIES = ['strokes', 'positioner', 'servo'] as const;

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
  for (const name of STUDIES) {
    const project = checkProject(structuredClone(hexapods.projects[`hexapod-${name}-pose`]));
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
