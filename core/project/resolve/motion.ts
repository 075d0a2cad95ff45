import { evaluateFormula, type Scope } from '../../expression/evaluate.ts';
import { formatNumber } from '../../format.ts';
import { toRadians, TURN } from '../../math/angles.ts';
import type { Machine } from '../../mechanisms/machine.ts';
import { chirp, constant, progress, scaled, sineOf, type Curve } from '../../motion/curves.ts';
import { FEWEST_SAMPLES, tableCurves } from '../../motion/table-curves.ts';
import { evenTimes, steered, type Trajectory } from '../../motion/trajectory.ts';
import { coordinatesFor, homeIn, isTranslation, toInternal } from '../coordinates.ts';
import { refuse, type Path } from '../input-error.ts';
import { positive } from './fittings.ts';
import type { Coordinate, Formula, MotionSpec, PoseSpec, Units } from '../types.ts';

const SAMPLES_PER_CYCLE = 64;
const MOST_CYCLES = 5000;

export interface MotionContext {
  machine: Machine;
  scope: Scope;
  units: Units;
  /** The task's poses are measured from home. */
  relative: boolean;
}

/** Where a coordinate stays if it is left out, and what a value that is given is measured from. */
interface Axis {
  name: Coordinate;
  home: number;
  origin: number;
}

interface Shaped {
  /** The coordinates that it names. */
  names: string[];
  span: [number, number];
  samples: () => Float64Array;
  curve(axis: Axis): Curve;
}

type Spec<Shape> = Extract<MotionSpec, { shape: Shape }>;

export const startsAtRest = (spec: MotionSpec) =>
  spec.shape !== 'sine' && (spec.rest ?? spec.shape === 'line');

function valueIn(pose: PoseSpec | undefined, axis: Axis, scope: Scope, path: Path): number {
  const { name, home, origin } = axis;
  const given = pose?.[name];
  if (given === undefined) return home;
  return origin + toInternal(name, evaluateFormula(given, scope, [...path, name]));
}

const namesIn = (...poses: (PoseSpec | undefined)[]) =>
  poses.flatMap((pose) => Object.keys(pose ?? {}));

function evenly(duration: number, cycles: number): Pick<Shaped, 'span' | 'samples'> {
  const span: [number, number] = [0, duration];
  const steps = Math.max(FEWEST_SAMPLES, Math.ceil(SAMPLES_PER_CYCLE * cycles));
  return { span, samples: () => evenTimes(span, steps) };
}

function line(spec: Spec<'line'>, { scope }: MotionContext, path: Path): Shaped {
  const duration = positive(spec.duration, scope, [...path, 'duration']);
  return {
    ...evenly(duration, 0),
    names: namesIn(spec.from, spec.to),
    curve(axis) {
      const from = valueIn(spec.from, axis, scope, [...path, 'from']);
      const to = valueIn(spec.to, { ...axis, home: from }, scope, [...path, 'to']);
      return scaled(progress(duration, startsAtRest(spec)), to - from, from);
    },
  };
}

function circle(spec: Spec<'circle'>, { scope }: MotionContext, path: Path): Shaped {
  const duration = positive(spec.duration, scope, [...path, 'duration']);
  const radius = positive(spec.radius, scope, [...path, 'radius']);
  const [first, second] = spec.plane;
  if (first === second || isTranslation(first) !== isTranslation(second)) {
    const mend = 'Name two different lengths, or two different angles.';
    refuse([...path, 'plane'], `There is no circle in ${first} and ${second}.`, mend);
  }
  return {
    ...evenly(duration, 1),
    names: [...namesIn(spec.centre), ...spec.plane],
    curve(axis) {
      const centre = valueIn(spec.centre, axis, scope, [...path, 'centre']);
      if (!spec.plane.includes(axis.name)) return constant(centre);
      const lead = axis.name === first ? TURN / 4 : 0;
      const angle = scaled(progress(duration, startsAtRest(spec)), TURN, lead);
      return scaled(sineOf(angle), toInternal(axis.name, radius), centre);
    },
  };
}

function sine(spec: Spec<'sine'>, { scope }: MotionContext, path: Path): Shaped {
  const duration = positive(spec.duration, scope, [...path, 'duration']);
  const here = [...path, 'frequency'];
  const [first, last = first] = [spec.frequency].flat().map((end) => positive(end, scope, here));
  const cycles = Math.max(first, last) * duration;
  if (cycles > MOST_CYCLES) {
    const message = `At its highest frequency that makes ${formatNumber(cycles)} cycles.`;
    refuse(path, message, `Shorten it, or slow it, to ${MOST_CYCLES} at most.`);
  }
  const read = (field: 'amplitude' | 'phase', name: Coordinate) =>
    evaluateFormula(spec[field]?.[name] ?? 0, scope, [...path, field, name]);
  return {
    ...evenly(duration, cycles),
    names: namesIn(spec.centre, spec.amplitude, spec.phase),
    curve(axis) {
      const centre = valueIn(spec.centre, axis, scope, [...path, 'centre']);
      const amplitude = toInternal(axis.name, read('amplitude', axis.name));
      const angle = scaled(chirp(first, last, duration), TURN, toRadians(read('phase', axis.name)));
      return amplitude === 0 ? constant(centre) : scaled(sineOf(angle), amplitude, centre);
    },
  };
}

function table(spec: Spec<'table'>, { units }: MotionContext, path: Path): Shaped {
  const { curves, samples } = tableCurves(spec.csv, units, startsAtRest(spec), [...path, 'csv']);
  return {
    names: [...curves.keys()],
    span: [samples[0], samples[samples.length - 1]],
    samples: () => samples,
    curve({ name, home, origin }) {
      const given = curves.get(name);
      return given ? scaled(given, 1, origin) : constant(home);
    },
  };
}

function shape(spec: MotionSpec, context: MotionContext, path: Path): Shaped {
  if (spec.shape === 'line') return line(spec, context, path);
  if (spec.shape === 'circle') return circle(spec, context, path);
  return spec.shape === 'sine' ? sine(spec, context, path) : table(spec, context, path);
}

export function resolveMotion(spec: MotionSpec, context: MotionContext, path: Path): Trajectory {
  const { machine, scope } = context;
  const { relative = context.relative } = spec;
  const shaped = shape(spec, context, path);
  const steering = Object.entries(spec.steer ?? {}) as [Coordinate, Formula[]][];
  const names = [...shaped.names, ...steering.map(([name]) => name)];
  const coordinates = coordinatesFor(machine.family, names, machine.home, path);
  const curves = homeIn(machine, coordinates).map((home, i) =>
    shaped.curve({ name: coordinates[i], home, origin: relative ? home : 0 }),
  );
  const { span, samples } = shaped;
  let trajectory: Trajectory = { coordinates, curves, span, samples, rest: startsAtRest(spec) };
  for (const [name, given] of steering) {
    const here = [...path, 'steer', name];
    const values = given.map((value) => toInternal(name, evaluateFormula(value, scope, here)));
    trajectory = steered(trajectory, name, values);
  }
  return trajectory;
}
