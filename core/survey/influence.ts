/** Which parameters matter: what a step in each does to a study's objectives and constraints. */
import type { JobContext } from '../jobs/types.ts';
import { EQUALITY_TOLERANCE } from '../optimize/assess.ts';
import { splitComparison } from '../optimize/comparison.ts';
import { candidateDesign } from '../optimize/runs.ts';
import { compileStudy, type CompiledStudy } from '../optimize/study.ts';
import { unitsOf } from '../project/designs.ts';
import { refuse } from '../project/input-error.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import { FORMAT_VERSION } from '../project/types.ts';
import type { Candidate, Project, Run, Units, Variation } from '../project/types.ts';
import type { SurveyStatus } from './survey.ts';
import { sweep, type SweepPoint } from './sweep.ts';

export interface InfluenceOptions {
  /** The study's by default. */
  design?: string;
}

export interface Response {
  /** An objective's formula, or a constraint. */
  text: string;
  /** A constraint's value is what it has to spare, or for `==` its left side less its right. */
  kind: 'maximize' | 'minimize' | 'constraint';
  value: number | null;
}

export interface InfluenceStep {
  parameter: string;
  from: number;
  to: number;
  /** One for each response. Null where it has no value before or after the step. */
  changes: (number | null)[];
  /** The errors before and after, added. Null where nothing is estimated. */
  errors: (number | null)[];
  /** The constraints that are met before the step and not after it. */
  breaks: string[];
}

export interface Influence {
  design: string;
  units: Units;
  status: SurveyStatus;
  responses: Response[];
  steps: InfluenceStep[];
}

/** Of a parameter's range. Both ways are tried, since at an optimum the slope says nothing. */
const STEP = 0.02;

function neighbours(value: number, variation: Variation): number[] {
  if (Array.isArray(variation)) {
    const step = Number((STEP * (variation[1] - variation[0])).toPrecision(2));
    return [value - step, value + step];
  }
  const below = Math.max(...variation.choices.filter((choice) => choice < value));
  const above = Math.min(...variation.choices.filter((choice) => choice > value));
  return [below, above].filter(Number.isFinite);
}

interface Asked extends Omit<Response, 'value'> {
  formula: string;
  holds: (value: number | null) => boolean;
}

function askedOf({ objectives, constraints }: CompiledStudy): Asked[] {
  return [
    ...objectives.map(({ formula, sense }) => ({
      text: formula,
      kind: sense,
      formula,
      holds: () => true,
    })),
    ...constraints.map(({ text }) => {
      const { left, relation, right } = splitComparison(text);
      const formula = relation === '<=' ? `(${right}) - (${left})` : `(${left}) - (${right})`;
      const holds = (value: number | null) =>
        value !== null && (relation === '==' ? Math.abs(value) <= EQUALITY_TOLERANCE : value >= 0);
      return { text, kind: 'constraint' as const, formula, holds };
    }),
  ];
}

function stepBetween(
  parameter: string,
  before: SweepPoint,
  after: SweepPoint,
  asked: Asked[],
): InfluenceStep {
  const changes = before.values.map((from, i) => {
    const to = after.values[i];
    return from === null || to === null ? null : to - from;
  });
  const errors = before.errors.map((error, i) =>
    error === null || changes[i] === null ? null : error + (after.errors[i] ?? 0),
  );
  const [from, to] = [before, after].map(({ parameters }) => parameters[parameter]);
  const breaks = asked
    .filter(({ holds }, i) => holds(before.values[i]) && !holds(after.values[i]))
    .map(({ text }) => text);
  return { parameter, from, to, changes, errors, breaks };
}

/** Steps each varied parameter down and up, alone, even where that leaves its range. */
export async function influence(
  project: Project,
  options: InfluenceOptions = {},
  context: JobContext = {},
): Promise<Influence> {
  if (!project.study) refuse(['study'], 'The project has no study.', 'Add one.');
  const design = options.design ?? project.study.design;
  const study = compileStudy(project, { ...project.study, design });
  const { parameters } = resolveDesign(project, study.design);
  const asked = askedOf(study);
  const formulas = asked.map(({ formula }) => formula);

  const steps: InfluenceStep[] = [];
  let centre: SweepPoint | undefined;
  let status: SurveyStatus = 'finished';
  for (const [index, { name, variation }] of study.variables.entries()) {
    const value = parameters[name];
    const vary = { [name]: { choices: [value, ...neighbours(value, variation)] } };
    const onProgress = ({ fraction }: { fraction: number }) =>
      context.onProgress?.({ fraction: (index + fraction) / study.variables.length });
    const swept = await sweep(project, { design, vary, formulas }, { ...context, onProgress });
    status = swept.status;
    const here = swept.points.find((point) => point.parameters[name] === value);
    if (status === 'stopped' || !here) break;
    centre = here;
    const others = swept.points.filter((point) => point !== here);
    steps.push(...others.map((point) => stepBetween(name, here, point, asked)));
  }
  const responses = asked.map(({ text, kind }, i) => ({
    text,
    kind,
    value: centre?.values[i] ?? null,
  }));
  return { design: study.design.name, units: unitsOf(project), status, responses, steps };
}

/** A candidate as a project of its own, with the study that found it. */
export function candidateProject(run: Run, candidate: Candidate): Project {
  const designs = [candidateDesign(run, candidate)];
  const study = { ...run.study, design: run.design.name };
  return { format: 'isotrope', version: FORMAT_VERSION, units: run.units, designs, study };
}

/** The steps, with those of the parameter that moves a response most at the head. */
export function rankSteps({ steps }: Influence, response: number): InfluenceStep[] {
  const weightOf = ({ parameter }: InfluenceStep) => {
    const own = steps.filter((step) => step.parameter === parameter);
    return Math.max(...own.map(({ changes }) => Math.abs(changes[response] ?? 0)));
  };
  return steps.toSorted((a, b) => weightOf(b) - weightOf(a));
}
