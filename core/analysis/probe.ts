/**
 * Compiles what an analysis wants to know of a machine into a kernel over a box of poses.
 * Dimensions are inputs, so a kernel serves every design of the same structure.
 */
import type { Program, Results } from '../kernel/generate.ts';
import { Kernel } from '../kernel/kernel.ts';
import { Graph, type Node, type Scalar } from '../kernel/scalar.ts';
import type { Precision } from '../kernel/trigonometry.ts';
import type { Vector } from '../kernel/vector.ts';
import { conditionMachine, type Conditioning } from '../mechanisms/conditioning.ts';
import type { FieldValues, Range } from '../mechanisms/fields.ts';
import {
  closeMachine,
  type Leg,
  type Machine,
  type MachineState,
  type Placement,
} from '../mechanisms/machine.ts';
import { newtonStepsFor } from '../mechanisms/parasitic.ts';
import { sideLimit } from '../mechanisms/side.ts';
import { placementOf } from '../project/coordinates.ts';
import type { Box, Model } from '../project/model.ts';
import type { Coordinate } from '../project/types.ts';
import { measuresPoints, weightAt } from './integrals/measure.ts';
import { valuesAt } from './places.ts';
import { posesAtPoint, sweptArea } from './positioner.ts';

/** The machine at any pose of the box, as graph nodes. */
export interface Traced {
  graph: Graph;
  machine: Machine;
  /** The pose's place in the box, from 0 to 1 along each ranged coordinate. */
  place: Node[];
  state: MachineState;
  conditioning: () => Conditioning;
  /** The density of the measure. */
  weight: Scalar;
  /** How many reachable poses stand for this one element of volume. */
  copies: Scalar;
}

export interface Recipe {
  /** Tells it from every other recipe. */
  id: string;
  /** The input columns are `place`, unless it names others. Its `settings` end the uniforms. */
  write(traced: Traced): Results & { inputs?: Node[]; settings?: Node[] };
}

type Replace = (scalar: Scalar) => Scalar;

function replaceVector(vector: Vector, flat: boolean, replace: Replace): Vector {
  return [replace(vector[0]), replace(vector[1]), flat ? 0 : replace(vector[2])];
}

function replaceInLeg({ type, values }: Leg, flat: boolean, replace: Replace): Leg {
  const replaced: Record<string, FieldValues[keyof FieldValues] | undefined> = {};
  for (const name in values) {
    const value = values[name];
    const { kind } = type.fields[name];
    if (kind === 'point' || kind === 'direction') {
      replaced[name] = replaceVector(value as Vector, flat, replace);
    } else if (kind === 'limits') {
      const ranges = value as (Range | null)[];
      replaced[name] = ranges.map((range): Range | null => {
        return range && [replace(range[0]), replace(range[1])];
      });
    } else {
      replaced[name] = kind === 'drive' || kind === 'name' ? value : replace(value as Scalar);
    }
  }
  return { type, values: replaced };
}

/** Every number within plain data. */
function replaceAll<Data>(data: Data, replace: Replace): Data {
  if (typeof data === 'number') return replace(data) as Data;
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((item: unknown) => replaceAll(item, replace)) as Data;
  const replaced = { ...data };
  for (const key in data) replaced[key] = replaceAll(data[key], replace);
  return replaced;
}

/** Visits every dimension in a fixed order: once to make the inputs, and then to fill them. */
function replaceDimensions(machine: Machine, replace: Replace): Machine {
  const { family } = machine;
  const home: Placement = {};
  for (const name in machine.home) {
    home[name as Coordinate] = replace(machine.home[name as Coordinate] as Scalar);
  }
  return {
    ...machine,
    home,
    legs: machine.legs.map((leg) => replaceInLeg(leg, family.flat, replace)),
    tool: replaceVector(machine.tool, family.flat, replace),
    characteristicLength: replace(machine.characteristicLength),
    couplings: machine.couplings.map((each) => ({
      ...each,
      range: replaceAll(each.range, replace),
    })),
    fittings: replaceAll(machine.fittings, replace),
  };
}

/** All about a model that changes the code of its kernels. */
function structureOf({ machine, norm, measure }: Model): string {
  const { family, positioner, newtonSteps, home } = machine;
  const legs = machine.legs.map(({ type, values }) => {
    const { drive, track, limits } = values as { drive?: number; track?: string; limits?: [] };
    return [type.name, Object.keys(values), drive, track, limits?.map(Boolean)];
  });
  const coupled = machine.couplings.map((coupling) => coupling.legs);
  const fittings = replaceAll(machine.fittings, () => 0);
  return JSON.stringify([
    family.id,
    positioner,
    newtonSteps,
    norm,
    measure,
    Object.keys(home),
    legs,
    coupled,
    fittings,
  ]);
}

/** Writes recipes on one graph, whose uniforms are the dimensions, then the box's corner and sides. */
export type Tracer = (recipe: Recipe) => Program;

export function traceMachine(model: Model, box: Box): Tracer {
  const graph = new Graph();
  const uniforms: Node[] = [];
  const uniform = () => uniforms[uniforms.push(graph.input(false)) - 1];
  const machine = replaceDimensions(model.machine, uniform);
  const low = box.coordinates.map(uniform);
  const side = low.map((_, index) => (box.ranged.includes(index) ? uniform() : 0));
  const place = box.ranged.map(() => graph.input(true));
  const placement = placementOf(box.coordinates, valuesAt(box, low, side, place));
  const state = closeMachine(machine, placement);
  if (box.side) state.limits.push(sideLimit(machine, state.frame, box.side));
  const azimuth = box.coordinates.indexOf('azimuth');
  let conditioning: Conditioning | undefined;
  const traced: Traced = {
    graph,
    machine,
    place,
    state,
    conditioning: () => (conditioning ??= conditionMachine(machine, state, model.norm)),
    ...(measuresPoints(model.machine, box)
      ? {
          weight: sweptArea(machine, state, placement),
          copies: posesAtPoint(machine, state, placement, {
            low: low[azimuth],
            side: side[azimuth],
          }),
        }
      : { weight: weightAt(model.measure, box, placement, state.frame.rotation), copies: 1 }),
  };
  return (recipe) => {
    const { settings = [], ...written } = recipe.write(traced);
    return { inputs: place, ...written, uniforms: [...uniforms, ...settings] };
  };
}

const MOST_STRUCTURES = 16;

/** For one structure of machine, by the structure of the box. */
type Compiled = Map<string, { tracer: Tracer; kernels: Map<string, Kernel> }>;
const compiled = new Map<string, Compiled>();

export class Probe {
  readonly model: Model;
  private readonly precision: Precision;
  private readonly dimensions: number[] = [];
  private readonly boxes: Compiled;

  constructor(model: Model, precision: Precision) {
    const { machine } = model;
    this.model = machine.family.parasitic
      ? { ...model, machine: { ...machine, newtonSteps: newtonStepsFor(machine) } }
      : model;
    this.precision = precision;
    replaceDimensions(machine, (value) => this.dimensions.push(value as number));
    const structure = structureOf(this.model);
    if (!compiled.has(structure) && compiled.size >= MOST_STRUCTURES) compiled.clear();
    if (!compiled.has(structure)) compiled.set(structure, new Map());
    this.boxes = compiled.get(structure) as Compiled;
  }

  /** Loaded with this model and box. It is shared: use it before loading the recipe again. */
  load(box: Box, recipe: Recipe): Kernel {
    const boxKey = `${box.coordinates.join()} ${box.ranged.join()} ${box.round?.join()} ${box.side}`;
    const known = this.boxes.get(boxKey) ?? {
      tracer: traceMachine(this.model, box),
      kernels: new Map<string, Kernel>(),
    };
    this.boxes.set(boxKey, known);
    const key = `${this.precision} ${recipe.id}`;
    const kernel = known.kernels.get(key) ?? new Kernel(known.tracer(recipe), this.precision);
    known.kernels.set(key, kernel);

    const { uniforms } = kernel;
    uniforms.set(this.dimensions);
    uniforms.set(box.low, this.dimensions.length);
    box.ranged.forEach((index, i) => {
      uniforms[this.dimensions.length + box.low.length + i] = box.high[index] - box.low[index];
    });
    return kernel;
  }
}
