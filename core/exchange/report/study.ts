/** The searches that the designs came from or went into, with all that is needed to repeat them. */
import { formatNumber } from '../../format.ts';
import type { Point2 } from '../../math/vector.ts';
import { adviseOnRun } from '../../optimize/advice.ts';
import type {
  Candidate,
  ConstraintResult,
  Project,
  Run,
  Study,
  Variation,
} from '../../project/types.ts';
import { describeProof } from '../../proof/verdict.ts';
import type { Subject } from '../export-format.ts';
import { type Markup, markup, type Piece } from '../markup.ts';
import { chart } from './chart.ts';
import { adviceList } from './design.ts';
import { aside, code, figure, paragraph, part, table } from './table.ts';

const rangeOf = (variation: Variation) =>
  Array.isArray(variation)
    ? variation.map(figure).join(' to ')
    : variation.choices.map(figure).join(', ');

const orDash = (value: number | null) => (value === null ? '–' : formatNumber(value, 5));

function outcome({ met, binding, left, right }: ConstraintResult): Markup {
  const word = met ? `met${binding ? ', binding' : ''}` : markup`<span class="bad">missed</span>`;
  return markup`${word}: ${orDash(left)} against ${orDash(right)}`;
}

/** The candidate that has just a design's parameters, counted from 0; -1 if none has. */
function candidateOf({ design, units, candidates }: Run, { model }: Subject): number {
  if (design.family !== model.family.id || units !== model.units) return -1;
  return candidates.findIndex(({ parameters }) => {
    const entries = Object.entries(parameters);
    return entries.length > 0 && entries.every(([name, value]) => model.parameters[name] === value);
  });
}

const isPoint = (pair: (number | null)[]): pair is [number, number] => !pair.includes(null);

function charts({ objectives, history, candidates }: Run): Markup {
  const [first, second] = objectives.map(({ formula }) => formula);
  const progress: Point2[] = history
    .map(({ evaluations, best }) => [evaluations, best[0]])
    .filter(isPoint);
  const front =
    second === undefined
      ? []
      : candidates.map((each) => each.objectives.slice(0, 2)).filter(isPoint);
  return markup`<div class="views">${[
    progress.length > 1 && chart(`The best ${first}, against designs tried`, progress, 'line'),
    front.length > 0 && chart(`The front: ${second} against ${first}`, front, 'dots'),
  ]}</div>\n`;
}

function runParts(run: Run, subjects: Subject[]): Piece {
  const { design, study, objectives, status, evaluations, start, candidates, units } = run;
  const kept = subjects
    .map((subject) => ({ name: subject.design.name, index: candidateOf(run, subject) }))
    .filter(({ index }) => index >= 0);
  const index = kept.at(0)?.index ?? 0;
  const shown: Candidate[] = [start, ...candidates.slice(index, index + 1)];
  const columns = ['Start', `Candidate ${index + 1}`].slice(0, shown.length);
  const goals = objectives.map(({ sense, formula }, i) => [
    [sense === 'maximize' ? 'Maximise ' : 'Minimise ', code(formula)],
    ...shown.map((each) => orDash(each.objectives[i])),
  ]);
  const varied = Object.entries(study.vary).map(([name, variation]) => [
    code(name),
    rangeOf(variation),
    ...shown.map(({ parameters }) => figure(parameters[name])),
  ]);
  const constraints = start.constraints.map(({ constraint }, i) => [
    code(constraint),
    ...shown.map((each) => outcome(each.constraints[i])),
  ]);
  const budget = study.evaluations === undefined ? '' : ` of a budget of ${study.evaluations}`;
  const proof = shown.at(1)?.proof;
  return [
    part(
      `Search from ${design.name}`,
      paragraph([
        `With seed ${study.seed}, it ${status === 'stopped' ? 'was stopped after' : 'tried'} `,
        `${evaluations} designs${budget}, and kept ${candidates.length}. Lengths are in ${units}. `,
        kept.map(
          ({ name, index: place }) => `${name} has the parameters of candidate ${place + 1}. `,
        ),
      ]),
      table(['Objective', ...columns], goals),
      table(['Varied', 'Range', ...columns], varied, 'llr'),
      constraints.length > 0 && table(['Constraint', ...columns], constraints),
      proof && paragraph(`Candidate ${index + 1}. ${describeProof(proof).join('. ')}.`),
      adviceList(adviseOnRun(run)),
    ),
    charts(run),
  ];
}

function plannedPart({ vary, maximize = [], minimize = [], constraints = [], seed }: Study): Piece {
  const rows = [
    ...maximize.map((formula) => ['Maximise', code(formula)]),
    ...minimize.map((formula) => ['Minimise', code(formula)]),
    ...Object.entries(vary).map(([name, variation]) => [
      'Vary',
      [code(name), `: ${rangeOf(variation)}`],
    ]),
    ...constraints.map((formula) => ['Subject to', code(formula)]),
    ...(seed === undefined ? [] : [['Seed', seed]]),
  ];
  return markup`<div class="part">${aside('The project holds no run of this study for these designs.')}${table(['Setting', ''], rows, 'l')}</div>`;
}

export function studySection(project: Project, subjects: Subject[]): Piece {
  const isHere = (name: string) => subjects.some(({ design }) => design.name === name);
  const runs = (project.runs ?? []).filter(
    (run) => isHere(run.design.name) || subjects.some((subject) => candidateOf(run, subject) >= 0),
  );
  const { study, designs } = project;
  const planned = study && isHere(study.design ?? designs[0].name) && plannedPart(study);
  const content = runs.length > 0 ? runs.map((run) => runParts(run, subjects)) : planned;
  return content && markup`<section><h2>Study</h2>\n${content}</section>\n`;
}
