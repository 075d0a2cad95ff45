/** A study, and a finished run of one, in other units. */
import { parseComparison, parseExpression } from '../expression/parse.ts';
import { splitComparison } from '../optimize/comparison.ts';
import { isTranslation } from '../project/coordinates.ts';
import type { Candidate, MetricTree, Run, Study, Units } from '../project/types.ts';
import type { Variation, Verdict } from '../project/types.ts';
import { convertDesign, mapValues } from './designs.ts';
import { changeOf } from './powers.ts';
import type { Scaling } from './scaling.ts';

const objectivePower = (text: string, scaling: Scaling) =>
  scaling.powerOf(parseExpression(text, [])) ?? 0;

function constraintPower(text: string, scaling: Scaling): number {
  const { left, right } = parseComparison(text, []);
  return scaling.commonPower([left, right]) ?? 0;
}

const convertObjective = (text: string, scaling: Scaling) =>
  String(scaling.formula(text, objectivePower(text, scaling)));

function convertConstraint(text: string, scaling: Scaling): string {
  const { left, relation, right } = splitComparison(text);
  const power = constraintPower(text, scaling);
  const [first, second] = [left, right].map((side) => scaling.formula(side, power));
  return first === left && second === right ? text : `${first} ${relation} ${second}`;
}

export function convertStudy(study: Study, scaling: Scaling): Study {
  const vary = mapValues(study.vary, (variation, name): Variation => {
    const scaled = (value: number) => scaling.number(value, scaling.powerOfName(name));
    if (Array.isArray(variation)) return [scaled(variation[0]), scaled(variation[1])];
    return { choices: variation.choices.map(scaled) };
  });
  const converted = { ...study, vary };
  for (const list of ['maximize', 'minimize', 'constraints'] as const) {
    const convert = list === 'constraints' ? convertConstraint : convertObjective;
    if (study[list]) converted[list] = study[list].map((text) => convert(text, scaling));
  }
  return converted;
}

function convertVerdict(verdict: Verdict, scaling: Scaling): Verdict {
  if (!verdict.witness) return verdict;
  const witness = mapValues<number, number>(verdict.witness, (value, name) =>
    scaling.number(value, Number(isTranslation(name))),
  );
  return { ...verdict, witness };
}

export function convertRun(run: Run, units: Units): Run {
  if (run.units === units) return run;
  const change = changeOf(run.design, run.units, units);
  const { scaling } = change;
  const scaled = (value: number | null, power: number) => value && scaling.number(value, power);
  const powers = run.objectives.map(({ formula }) => objectivePower(formula, scaling));
  const objectives = (values: (number | null)[]) => values.map((at, i) => scaled(at, powers[i]));
  const tree = (groups: MetricTree) =>
    mapValues(groups, (values, group) =>
      mapValues(values, (value, name) => scaled(value, scaling.powerOfName(`${group}.${name}`))),
    );
  const candidate = (given: Candidate): Candidate => ({
    ...given,
    ...(given.proof && {
      proof: {
        reachable: convertVerdict(given.proof.reachable, scaling),
        singularityFree: convertVerdict(given.proof.singularityFree, scaling),
      },
    }),
    parameters: mapValues(given.parameters, (value, name) =>
      scaling.number(value, scaling.powerOfName(name)),
    ),
    metrics: tree(given.metrics),
    errors: tree(given.errors),
    objectives: objectives(given.objectives),
    constraints: given.constraints.map((result) => {
      const power = constraintPower(result.constraint, scaling);
      const constraint = convertConstraint(result.constraint, scaling);
      const [left, right] = [scaled(result.left, power), scaled(result.right, power)];
      return { ...result, constraint, left, right };
    }),
  });
  return {
    ...run,
    units,
    design: convertDesign(run.design, change),
    study: convertStudy(run.study, scaling),
    objectives: run.objectives.map((objective) => ({
      ...objective,
      formula: convertObjective(objective.formula, scaling),
    })),
    start: candidate(run.start),
    candidates: run.candidates.map(candidate),
    history: run.history.map((point) => ({ ...point, best: objectives(point.best) })),
  };
}
