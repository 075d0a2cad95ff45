import { metricUnits } from '../analysis/metrics/metrics.ts';
import { analysePose } from '../analysis/pose.ts';
import type { Evaluation } from '../analysis/results.ts';
import { runEach } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { allModes, branchedLegs, inMode, modeName } from '../mechanisms/working-modes.ts';
import { modeOf, withModeVariable } from '../mechanisms/working-modes.ts';
import { findDesign, legsOf, replaceDesign } from '../project/designs.ts';
import { quote, refuse } from '../project/input-error.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Design, Project } from '../project/types.ts';
import type { Accuracy } from './measure-variant.ts';
import { isolate, statusOf, type SurveyStatus } from './survey.ts';

export interface ModesOptions {
  design?: string;
  /** By default `full` for up to eight modes, and `coarse` for more. */
  accuracy?: Accuracy;
}

export interface WorkingMode extends Pick<Evaluation, 'metrics' | 'errors' | 'reasons'> {
  /** A sign for each of `Modes.legs`, such as "++-". */
  name: string;
  reachesHome: boolean;
}

export interface Modes {
  design: string;
  status: SurveyStatus;
  /** Those that have two branches, counted from 1. */
  legs: number[];
  /** The name of the design's own mode. */
  current: string;
  /** The unit of each metric that has one. */
  metricUnits: Record<string, string>;
  modes: WorkingMode[];
}

const MOST_IN_FULL = 8;

function legsWithModes(design: Design): number[] {
  const legs = branchedLegs(design);
  if (legs.length > 0) return legs;
  const message = `No leg of ${quote(design.name)} has a branch, so it has one working mode.`;
  refuse([], message, 'Choose a design with cranks or sliders.');
}

/** Every working mode with its metrics. Cancelling it returns the first modes only. */
export async function modes(
  project: Project,
  options: ModesOptions = {},
  context: JobContext = {},
): Promise<Modes> {
  const alone = isolate(project, options.design);
  const [design] = alone.designs;
  const legs = legsWithModes(design);
  const signs = allModes(legs.length);
  const { accuracy = signs.length > MOST_IN_FULL ? 'coarse' : 'full' } = options;
  const designs = signs.map((mode) => inMode(design, mode));
  const inputs = designs.map((each) => ({ project: { ...alone, designs: [each] }, accuracy }));
  const evaluations = await runEach(context, 'evaluate', inputs);
  return {
    design: design.name,
    status: statusOf(evaluations, inputs),
    legs: legs.map((index) => index + 1),
    current: modeName(modeOf(design)),
    metricUnits: metricUnits(resolveDesign(alone, design)),
    modes: evaluations.map(({ metrics, errors, reasons }, index) => ({
      name: modeName(signs[index]),
      reachesHome: analysePose(resolveDesign(alone, designs[index])).reachable,
      metrics,
      errors,
      reasons,
    })),
  };
}

export function signsOf(design: Design, name: string): number[] {
  const { length } = legsWithModes(design);
  if (name.length !== length || !/^[+\-−]+$/.test(name)) {
    const mend = `Give ${length} signs, one a leg, such as ${'-'.padStart(length, '+')}.`;
    refuse(['mode'], `${quote(name)} is not a working mode.`, mend);
  }
  return [...name].map((sign) => (sign === '+' ? 1 : -1));
}

/** The project with a design put into a working mode, named like "++-". */
export function adoptMode(project: Project, mode: string, options: { design?: string } = {}) {
  const design = findDesign(project, options.design);
  return replaceDesign(project, design, inMode(design, signsOf(design, mode)));
}

/** The project with a study that also chooses the working mode of its design. */
export function varyMode(project: Project): Project {
  const study = project.study ?? { vary: {} };
  const studied = findDesign(project, study.design);
  legsWithModes(studied);
  const { design, vary } = withModeVariable(studied, modeOf(studied));
  // A parameter that set several branches at once no longer sets any.
  const branches = legsOf(studied).map(({ branch }) => branch);
  const others = Object.entries(study.vary).filter(([name]) => !branches.includes(name));
  return {
    ...replaceDesign(project, studied, design),
    study: { ...study, vary: { ...Object.fromEntries(others), ...vary } },
  };
}
