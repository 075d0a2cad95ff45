import { lackOf } from '../analysis/metrics/metrics.ts';
import { runOn } from '../jobs/runner.ts';
import type { JobContext, OptimizeOptions, StudyProgress } from '../jobs/types.ts';
import { settingsOf, unitsOf } from '../project/designs.ts';
import { refuse } from '../project/input-error.ts';
import { isMachine, type AnyModel } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Design, Project, Run, Study } from '../project/types.ts';
import type { Checked } from './assess.ts';
import { findFront, FRONT_POPULATION } from './stages/find-front.ts';
import { findOptima } from './stages/find-optima.ts';
import { thin, undominated } from './algorithms/pareto.ts';
import { proveWinners, RESERVED, ROOMS } from './stages/prove-winners.ts';
import { Search, type Finalist } from './search/search.ts';
import { everyPoint, pointOf, stepsAmongChoices, valuesAt } from './space.ts';
import { compileStudy, type CompiledStudy } from './study.ts';
import { compareTrials, latinHypercube } from './search/trial.ts';

const DISTINCT_OPTIMA = 4;
/** Up to this many combinations of choices are all checked in full, with no search. */
const MOST_ENUMERATED = 64;

function defaultBudget(
  { variables, objectives, hasSlopes, hasEquality, mayResample }: CompiledStudy,
  { candidates = 1 }: Study,
): number {
  const count = variables.length;
  // Learning a covariance, or a slope of each term that binds, grows as the variables squared.
  const single =
    hasSlopes && !hasEquality
      ? 500 + 300 * count + 25 * count ** 2
      : 600 + 700 * count + 40 * count ** 2;
  const forChoices = hasSlopes ? 100 * count * stepsAmongChoices(variables) : 0;
  // Noise sets a floor to what more designs can gain.
  const each = mayResample ? 0.65 : 1;
  const searches =
    objectives.length > 1
      ? objectives.length + 0.5
      : each * Math.max(1, candidates / DISTINCT_OPTIMA);
  return 100 * Math.ceil((single * searches + forChoices) / 100);
}

function checkRunnable(study: CompiledStudy, model: AnyModel): void {
  if (study.variables.length === 0) {
    refuse(
      ['study', 'vary'],
      'Nothing varies.',
      'Give a parameter a range, as in "rb": [150, 450].',
    );
  }
  if (study.objectives.length === 0) {
    const mend = 'Add a formula to "maximize" or "minimize", such as "workspace.gci".';
    refuse(['study', 'maximize'], 'The study has no objective.', mend);
  }
  const onTask = study.metrics.find((id) => id.startsWith('task.'));
  if (onTask && isMachine(model) && !model.task) {
    const mend = 'Add a "task" with the region that the machine must cover.';
    refuse(['task'], `The study uses ${onTask}, but there is no task.`, mend);
  }
  const mend = isMachine(model) ? 'Add that, or use another metric.' : 'Use another metric.';
  for (const id of study.metrics) {
    const reason = lackOf(model, id);
    if (reason) refuse(['study'], `It uses ${id}. ${reason}`, mend);
  }
}

/** The study with the options applied, and a design that no longer leans on its project. */
function settle(project: Project, options: OptimizeOptions) {
  if (!project.study) {
    const mend =
      'Add one, such as { "vary": { "rb": [150, 450] }, "maximize": ["workspace.gci"] }.';
    refuse(['study'], 'The project has no study.', mend);
  }
  const asked = { ...project.study, design: options.design ?? project.study.design };
  const compiled = compileStudy(project, asked);
  const model = resolveDesign(project, compiled.design);
  checkRunnable(compiled, model);
  // A study with nothing to prove runs as it would without the setting.
  const proves = (options.certify ?? asked.certify ?? false) && isMachine(model) && !!model.task;
  const usual = Math.ceil(defaultBudget(compiled, asked) / (proves ? 1 - RESERVED : 1));
  const study = {
    ...asked,
    ...(options.certify === undefined ? {} : { certify: options.certify }),
    design: compiled.design.name,
    seed: options.seed ?? asked.seed ?? 1,
    evaluations: options.evaluations ?? asked.evaluations ?? usual,
  } satisfies Study;
  const settings = Object.entries(settingsOf(project, compiled.design)).filter(([, set]) => set);
  const design: Design = { ...compiled.design, ...Object.fromEntries(settings) };
  return { compiled, study, design, proves, startValues: model.parameters };
}

/** Feasible ones if there are any, and otherwise the one that comes nearest. */
function rank(finalists: Finalist[], count: number): Finalist[] {
  const ranked = finalists.toSorted(compareTrials);
  const feasible = ranked.filter((finalist) => finalist.violation === 0);
  if (feasible.length === 0) return ranked.slice(0, 1);
  return feasible[0].costs.length > 1
    ? thin(undominated(feasible), count)
    : feasible.slice(0, count);
}

/**
 * Runs the project's study. One seed gives one result, on any number of threads. Cancelling it
 * returns what was found, as a run whose status is `stopped`.
 */
export async function runStudy(
  project: Project,
  options: OptimizeOptions = {},
  context: JobContext<StudyProgress> = {},
): Promise<Run> {
  const { compiled, study, design, proves, startValues } = settle(project, options);
  const { variables, objectives } = compiled;
  const { format, version } = project;
  const units = unitsOf(project);
  const alone = { format, version, units, designs: [design] };
  const setup = JSON.stringify({ ...alone, study });
  const search = new Search(
    compiled,
    { setup, seed: study.seed, budget: study.evaluations },
    context,
  );
  const isFront = objectives.length > 1;
  if (proves) search.room = ROOMS[isFront ? 1 : 0];
  if (proves && !isFront) search.budget = Math.ceil((1 - RESERVED) * study.evaluations);
  const count = study.candidates ?? (isFront ? FRONT_POPULATION : DISTINCT_OPTIMA);
  const startPoint = pointOf(variables, startValues);

  async function find(): Promise<Finalist[]> {
    const all = everyPoint(variables, Math.min(MOST_ENUMERATED, search.budget));
    if (all) return search.check(await search.score(all));
    const size = isFront
      ? Math.max(count, FRONT_POPULATION)
      : Math.min(120, 16 + 10 * variables.length);
    const scattered = latinHypercube(
      Math.min(size, search.budget) - 1,
      variables.length,
      search.random,
    );
    const first = await search.score([startPoint, ...scattered]);
    return isFront ? findFront(search, first, count) : findOptima(search, first, count);
  }

  const [finalists, checkedStart] = await Promise.all([
    find(),
    runOn(context.runner, 'check', { setup, values: {} }),
  ]);
  // The design resolved a moment ago, so its check cannot have been refused.
  const start = (checkedStart as Checked).candidate;

  // A run never answers with less than it was given, if what it was given lies within its ranges.
  const asStart = search.finalistOf(startPoint, start);
  const nearest = valuesAt(variables, startPoint);
  const isInRange = variables.every(({ name }) => nearest[name] === startValues[name]);
  const isBest = finalists.every((finalist) => compareTrials(asStart, finalist) < 0);
  if (finalists.length === 0 || (isInRange && isBest)) finalists.push(asStart);

  search.budget = study.evaluations;
  const ranked = rank(finalists, count);
  const winners = proves ? await proveWinners(search, ranked, alone, context) : ranked;

  return {
    design,
    units,
    study,
    objectives: objectives.map(({ formula, sense }) => ({ formula, sense })),
    status: search.isStopped ? 'stopped' : 'finished',
    ...(search.isCutShort && !search.isStopped && { cutShort: true }),
    evaluations: search.spent,
    start,
    candidates: winners.map((finalist) => finalist.candidate),
    history: search.log.endingOn(winners),
  };
}
