/** A first task and study for a design that has none, so that there is something to run at once. */
import { lackOf } from '../../core/analysis/metrics/metrics.ts';
import { reachAlong } from '../../core/analysis/pose-axes.ts';
import { plain } from '../../core/kernel/scalar.ts';
import { needsLength } from '../../core/mechanisms/families.ts';
import { LAYOUTS, newDesign } from '../../core/mechanisms/layouts/index.ts';
import { goalsFor } from '../../core/optimize/goals.ts';
import { settingsOf } from '../../core/project/designs.ts';
import { isMachine, type AnyModel } from '../../core/project/model.ts';
import { describeParameters, type ParameterInfo } from '../../core/project/parameters.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import {
  FORMAT_VERSION,
  type AnalysisSpec,
  type BoxSpec,
  type Design,
  type Project,
  type Study,
  type TaskSpec,
  type Variation,
} from '../../core/project/types.ts';
import { axesIn } from './coordinates.ts';
import { roundTo } from './entry.ts';

/** How far either side of its value a parameter is first allowed to vary. */
const LATITUDE = 0.3;
const MOST_VARIED = 4;

export function hasTask(task: TaskSpec | undefined): boolean {
  return Boolean(task?.region ?? task?.poses ?? task?.motion);
}

/** Sharing out the single-axis travels among the axes leaves room to use all of them at once. */
export function starterTask(model: AnyModel): TaskSpec {
  if (!isMachine(model)) return {};
  const axes = axesIn(model, 'default');
  const region: BoxSpec = {};
  for (const { coordinate, home } of axes) {
    const [low, high] = reachAlong(model, { [coordinate]: home }, coordinate) ?? [home, home];
    const half = roundTo(Math.min(home - low, high - home) / (axes.length + 1), 1);
    if (half > 0) region[coordinate] = [-half, half];
  }
  return Object.keys(region).length > 0 ? { region, relative: true } : {};
}

/** Fixed, so that dexterity means the same in every design that a search makes of this one. */
export function starterAnalysis(model: AnyModel): AnalysisSpec {
  if (!isMachine(model) || !needsLength(model.family)) return {};
  return { characteristicLength: roundTo(plain(model.machine.characteristicLength), 3) };
}

export function starterVariation({ choices, range }: ParameterInfo, value: number): Variation {
  if (choices) return { choices };
  const [least, most] = range ?? [-Infinity, Infinity];
  const reach = Math.abs(value) * LATITUDE || (range ? (most - least) * LATITUDE : 1);
  const low = Math.max(Math.min(least, value), roundTo(value - reach, 2));
  const high = Math.min(Math.max(most, value), roundTo(value + reach, 2));
  return [low, high];
}

export function starterStudy(project: Project, design: Design): Study {
  const model = resolveDesign(project, design);
  const { parameters } = model;
  const varied = describeParameters(design)
    .filter(({ name, choices }) => !choices && typeof design.parameters?.[name] === 'number')
    .slice(0, MOST_VARIED);
  const goals = goalsFor(design.family, hasTask(settingsOf(project, design).task));
  const goal = goals.find(({ formula }) => !lackOf(model, formula));
  return {
    design: design.name,
    vary: Object.fromEntries(
      varied.map((info) => [info.name, starterVariation(info, parameters[info.name])]),
    ),
    ...(goal && { [goal.sense]: [goal.formula], constraints: goal.constraints }),
    certify: true,
  };
}

export function bareProject(layout: string): Project {
  return {
    format: 'isotrope',
    version: FORMAT_VERSION,
    name: LAYOUTS[layout].label,
    units: 'mm',
    designs: [newDesign(layout, 'Baseline', 'mm')],
  };
}

export function starterProject(layout: string): Project {
  const bare = bareProject(layout);
  const [design] = bare.designs;
  const model = resolveDesign(bare, design);
  const tasked = { ...bare, analysis: starterAnalysis(model), task: starterTask(model) };
  return { ...tasked, study: starterStudy(tasked, design) };
}
