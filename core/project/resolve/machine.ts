import { evaluateFormula, type Scope } from '../../expression/evaluate.ts';
import { needsLength, translates, type Family } from '../../mechanisms/families.ts';
import { spreadOf } from '../../mechanisms/geometry.ts';
import type { Leg, Machine, Placement } from '../../mechanisms/machine.ts';
import { resolveTolerances } from '../../tolerance/dimensions.ts';
import { regionAlong } from '../../motion/trajectory.ts';
import { resolveSlides } from '../../rearrange/resolve-slides.ts';
import { coordinatesFor, placementOf, toInternal } from '../coordinates.ts';
import { homeOf, legsOf } from '../designs.ts';
import { refuse, type Path } from '../input-error.ts';
import type { Model, ModelBase } from '../model.ts';
import { resolveTask, resolveWorkspace } from './box.ts';
import { resolveCouplings, resolveLoad, resolveRatings } from './fittings.ts';
import { resolveLeg, resolvePoint } from './leg.ts';
import { resolveMotion } from './motion.ts';
import { resolveObstacles } from './obstacles.ts';
import type { Design, Formula, Settings } from '../types.ts';
import { metresPer } from '../units.ts';

export function resolveMachineModel(
  base: ModelBase,
  design: Design,
  path: Path,
  { analysis = {}, workspace, task }: Settings,
): Model {
  const { family, parameters } = base;
  const pathOf = (setting: keyof Settings) => (design[setting] ? [...path, setting] : [setting]);

  const unslid = resolveLegs(family, design, parameters, path);
  const legs = resolveSlides(design.slides ?? [], unslid, parameters, [...path, 'slides']);
  const lengthPath = [...pathOf('analysis'), 'characteristicLength'];
  const machine: Machine = {
    family,
    legs,
    tool: resolveTool(family, design, parameters, [...path, 'tool']),
    characteristicLength: needsLength(family)
      ? resolveLength(analysis.characteristicLength, legs, parameters, lengthPath)
      : 1,
    home: resolveHome(family, design, parameters, [...path, 'home']),
    positioner: Boolean(family.parasitic && analysis.positioner),
    couplings: resolveCouplings(design.couplings ?? [], legs, parameters, [...path, 'couplings']),
    fittings: {
      obstacles: resolveObstacles(
        design.keepOut ?? [],
        parameters,
        [...path, 'keepOut'],
        family.flat,
      ),
      ratings: resolveRatings(design.actuators ?? {}, legs, parameters, [...path, 'actuators']),
      tolerances: resolveTolerances(design.tolerances ?? {}, legs, parameters, [
        ...path,
        'tolerances',
      ]),
      load: task?.load && resolveLoad(task.load, parameters, [...pathOf('task'), 'load']),
      metresPerUnit: metresPer(base.units),
    },
  };
  const context = { machine, scope: parameters, units: base.units, relative: !!task?.relative };
  const motionPath = [...pathOf('task'), 'motion'];
  const motion = task?.motion ? resolveMotion(task.motion, context, motionPath) : null;
  return {
    ...base,
    machine,
    norm: analysis.norm ?? 'frobenius',
    measure: analysis.measure ?? 'uniform',
    workspace: resolveWorkspace(workspace, machine, parameters, pathOf('workspace')),
    task: resolveTask(task, machine, parameters, pathOf('task')) ?? (motion && regionAlong(motion)),
    motion,
  };
}

function resolveLegs(family: Family, design: Design, scope: Scope, path: Path): Leg[] {
  const legs = legsOf(design).map((spec, index) =>
    resolveLeg(family, spec, scope, (field) => {
      if (design.layout === undefined) return [...path, 'legs', index, field];
      // A layout's legs are not in the file, so point at the parameter that fills the field.
      const source = spec[field];
      const isParameter = typeof source === 'string' && Object.hasOwn(scope, source);
      return isParameter ? [...path, 'parameters', source] : [...path, 'parameters'];
    }),
  );
  const settling = legs.find((leg) => 'settle' in leg.type)?.type;
  if (settling && legs.some((leg) => leg.type !== settling)) {
    const message = `${settling.name} legs work only with each other.`;
    refuse([...path, 'legs'], message, `Make all of them ${settling.name}, or none.`);
  }
  return legs;
}

function resolveTool(family: Family, { tool }: Design, scope: Scope, path: Path) {
  const point = resolvePoint(tool ?? [0, 0, 0], scope, path);
  if (!translates(family) && point.some((value) => value !== 0)) {
    refuse(path, 'This family turns only about its centre.', 'Remove "tool".');
  }
  // How far a flat machine's tool stands above its plane changes none of its figures.
  return family.flat ? ([point[0], point[1], 0] as const) : point;
}

function resolveHome(family: Family, design: Design, scope: Scope, path: Path): Placement {
  const spec = homeOf(design);
  const coordinates = coordinatesFor(family, Object.keys(spec), {}, path);
  const values = coordinates.map((name) =>
    toInternal(name, evaluateFormula(spec[name] ?? 0, scope, [...path, name])),
  );
  return placementOf(coordinates, values);
}

function resolveLength(given: Formula | undefined, legs: Leg[], scope: Scope, path: Path): number {
  const length =
    given === undefined ? spreadOf({ legs }, 'platform') : evaluateFormula(given, scope, path);
  if (length > 0) return length;
  const message =
    given === undefined
      ? 'Every platform joint is at the origin, so there is no default length.'
      : `It is ${length}.`;
  refuse(path, message, 'Give a length above 0, such as the radius of the work carried.');
}
