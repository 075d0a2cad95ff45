import { runOn } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { refuse } from '../project/input-error.ts';
import { resolveMachine } from '../project/resolve/design.ts';
import type { Project, Proof, Units, Verdict } from '../project/types.ts';
import { isolate, type SurveyStatus } from '../survey/survey.ts';
import type { Standing } from './advance.ts';
import { CLAIMS, DEFAULT_BUDGET, type Claim } from './verdict.ts';

export interface CertifyOptions {
  design?: string;
  /** The work allowed for each claim, counted in conditions enclosed on boxes. */
  budget?: number;
}

export interface Certificate extends Proof {
  design: string;
  units: Units;
  status: SurveyStatus;
}

/** The work between two chances to stop. */
const STINT = 20_000;

/** Works on one claim until it is settled, the budget is spent, or it is cancelled. */
export async function pursue(
  project: Project,
  claim: Claim,
  budget: number,
  { runner, signal, onProgress }: JobContext,
): Promise<Standing> {
  let standing: Standing | undefined;
  do {
    const until = Math.min(budget, (standing?.work ?? 0) + STINT);
    standing = await runOn(runner, 'advanceProof', { project, claim, standing, until });
    const fraction = standing.open.length > 0 ? Math.min(1, standing.work / budget) : 1;
    onProgress?.({ fraction });
  } while (standing.open.length > 0 && standing.work < budget && !signal?.aborted);
  return standing;
}

export function verdictOn(standing: Standing, budget: number): Verdict {
  const { witness, open, obstacle, proved, work } = standing;
  if (witness) return { verdict: 'refuted', witness: witness.pose };
  if (open.length === 0 && !obstacle) return { verdict: 'proved' };
  const unfinished = work < budget ? 'It was stopped.' : 'The budget of work ran out.';
  return { verdict: 'undecided', share: Math.min(1, proved), reason: obstacle ?? unfinished };
}

/** Proves or refutes that all of the task is reachable, and that it holds no parallel singularity. */
export async function certify(
  project: Project,
  { design, budget = DEFAULT_BUDGET }: CertifyOptions = {},
  context: JobContext = {},
): Promise<Certificate> {
  if (!Number.isSafeInteger(budget) || budget < 1) {
    refuse(['budget'], `It is ${budget}.`, 'Give a whole number of at least 1.');
  }
  const alone = isolate(project, design);
  const { name, units, task } = resolveMachine(alone, alone.designs[0]);
  if (!task) {
    const mend = 'Add a "task" with the region that the machine must cover.';
    refuse(['task'], 'There is no task to certify.', mend);
  }
  const fractions = [0, 0];
  const [reachable, singularityFree] = await Promise.all(
    CLAIMS.map(async (claim, i) => {
      const onProgress = ({ fraction }: { fraction: number }) => {
        fractions[i] = fraction;
        context.onProgress?.({ fraction: (fractions[0] + fractions[1]) / 2 });
      };
      return verdictOn(await pursue(alone, claim, budget, { ...context, onProgress }), budget);
    }),
  );
  const status = context.signal?.aborted ? 'stopped' : 'finished';
  return { design: name, units, status, reachable, singularityFree };
}
