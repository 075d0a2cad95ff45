/** A chain's output as if it were a platform, so that targets and tasks are read as any others are. */
import { plainVector, ZERO } from '../../kernel/vector.ts';
import { rollPitchYawOf } from '../../math/angles.ts';
import type { Rigid } from '../../math/rigid.ts';
import { frameOf, type Placement } from '../../mechanisms/frame.ts';
import type { Machine } from '../../mechanisms/machine.ts';
import { placementOf, toWritten } from '../../project/coordinates.ts';
import type { Path } from '../../project/input-error.ts';
import { resolveTask } from '../../project/resolve/box.ts';
import type { Coordinate, Pose, TaskSpec } from '../../project/types.ts';
import type { ChainModel } from '../model.ts';
import type { OutputCoordinate } from '../spec.ts';
import { outputFrame } from './configuration.ts';
import { placeChain } from './place.ts';
import { ratesOf } from './rates.ts';

const TILT_ANGLES: Coordinate[] = ['azimuth', 'tilt', 'torsion'];

function placementOfOutput({ rotation, shift }: Rigid): Record<OutputCoordinate, number> {
  const [x, y, z] = shift;
  return { x, y, z, ...rollPitchYawOf(rotation) };
}

const homeFrame = (model: ChainModel) => outputFrame(model.chain, placeChain(model).configuration);

/** Where the output is at those values of the inputs, in its own coordinates. */
export function outputPose(model: ChainModel, inputs: Pose): Pose {
  const placement = placementOfOutput(
    outputFrame(model.chain, placeChain(model, inputs).configuration),
  );
  const { coordinates } = model.chain.output;
  const written = (name: OutputCoordinate) =>
    Number(toWritten(name, placement[name]).toFixed(12)) + 0;
  return placementOf(coordinates, coordinates.map(written));
}

/** It has no legs. */
export function asPlatform(model: ChainModel): Machine {
  const { coordinates } = model.chain.output;
  const home = placementOfOutput(homeFrame(model));
  const turnsFreely = coordinates.includes('roll');
  const tiltCoordinates = turnsFreely ? [...coordinates.slice(0, -3), ...TILT_ANGLES] : undefined;
  return {
    family: { ...model.family, coordinates, tiltCoordinates, rates: ratesOf(model.chain) },
    legs: [],
    tool: ZERO,
    characteristicLength: model.characteristicLength,
    home: placementOf(
      coordinates,
      coordinates.map((name) => home[name]),
    ),
    positioner: false,
    couplings: [],
    fittings: { obstacles: [], ratings: {}, tolerances: {}, metresPerUnit: 1 },
  };
}

/** The coordinates that the output does not have are as at home. */
export function targetAt(model: ChainModel, placement: Placement): Rigid {
  const whole = { ...placementOfOutput(homeFrame(model)), ...placement };
  const { position, rotation } = frameOf(whole, ZERO);
  const [a, b, c] = rotation.map(plainVector);
  return { rotation: [a, b, c], shift: plainVector(position) };
}

/** The names that are no coordinates of the platform, in either set of angles. */
export function strangersTo({ family }: Machine, names: string[]): string[] {
  const known: string[] = [...family.coordinates, ...(family.tiltCoordinates ?? [])];
  return names.filter((name) => !known.includes(name));
}

/** A task in other coordinates may be meant for the project's other designs, and so is no error. */
export function withTaskOf(model: ChainModel, spec: TaskSpec | undefined, path: Path): ChainModel {
  const boxes = spec?.poses ?? (spec?.region && [spec.region]);
  if (!boxes) return model;
  const platform = asPlatform(model);
  const strangers = strangersTo(platform, [...new Set(boxes.flatMap((box) => Object.keys(box)))]);
  if (strangers.length > 0) {
    return {
      ...model,
      taskFault: `The task names ${strangers.join(', ')}, which its output lacks.`,
    };
  }
  return { ...model, outputTask: resolveTask(spec, platform, model.parameters, path) };
}
