import type { Command } from 'commander';
import { findDesign } from '../../core/project/designs.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';
import { certify } from '../../core/proof/certify.ts';
import type { Certificate, CertifyOptions } from '../../core/proof/certify.ts';
import { CLAIM_LABELS, CLAIMS, DEFAULT_BUDGET, describeVerdict } from '../../core/proof/verdict.ts';
import { explainVerdict } from '../../core/proof/wording.ts';
import { wholeNumber, type CommonOptions } from '../options.ts';
import { jobCommand, runJob } from '../run-job.ts';
import { wrap, type Line } from '../terminal/text.ts';

function report(result: Certificate, project: Project): Line[][] {
  const model = resolveDesign(project, findDesign(project, result.design));
  return [
    [{ heading: `The task of ${result.design}` }],
    ...CLAIMS.map((claim) => [
      { heading: `${CLAIM_LABELS[claim]}: ${describeVerdict(result[claim])}` },
      ...explainVerdict(model, claim, result[claim]).flatMap((sentence) => wrap(sentence)),
    ]),
  ];
}

async function run(file: string, options: CommonOptions & CertifyOptions): Promise<void> {
  await runJob(certify, file, options, report);
}

export function define(command: Command): void {
  jobCommand(command)
    .summary('prove that the task is reachable and free of singularities')
    .description(
      'Prove or refute that every pose of the task is reachable, and that none is a parallel ' +
        'singularity. A refutation gives the pose.',
    )
    .option(
      '--budget <n>',
      `the box tests allowed for each claim (default: ${DEFAULT_BUDGET})`,
      wholeNumber(1, 1e12),
    )
    .action(run);
}
