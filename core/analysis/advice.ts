/** What a good colleague would point out about a design without being asked. */
import { formatNumber } from '../format.ts';
import { adviseOnUtilization } from '../loads/advice.ts';
import { toDegrees } from '../math/angles.ts';
import { sizeOf } from '../mechanisms/geometry.ts';
import { hasRevoluteActuator } from '../mechanisms/machine.ts';
import { homeIn, isTranslation } from '../project/coordinates.ts';
import type { Model } from '../project/model.ts';
import type { Coordinate, Pose } from '../project/types.ts';
import { adviseOnArchitecture, SINGULAR_EVERYWHERE } from '../rearrange/architecture.ts';
import type { Figures } from './metrics/figures.ts';
import { analysePose, describeBlockage } from './pose.ts';
import type { Advice, Blockage } from './results.ts';

const SINGULAR = 1e-6;
const ANGLE_ROUNDING = 1e-6;
const POOR_DEXTERITY = 0.2;
/** A pressure angle of 72°. Linkage practice stops at about 50°. */
const POOR_TRANSMISSION = 0.3;
/** The workspace's typical side, as a share of the machine's size. */
const TINY_WORKSPACE = 0.05;

type Check = (model: Model, figures: Figures) => Advice | false;

function remedyFor({ limit }: Blockage): string {
  if (limit === 'reach') return 'Lengthen the links, or bring the joints closer';
  if (limit === 'jam') return 'Turn the platform, or one of the rails';
  if (limit === 'collision') return 'Spread the joints of each pair, or use thinner struts';
  if (/keepOut$/i.test(limit)) return 'Move the joints away from that shape';
  if (limit.startsWith('coupling')) return 'Shape the links so that the actuators move more alike';
  if (limit === 'track') return 'Shorten the rods, or widen the platform';
  if (limit.endsWith('Cone')) return 'Use joints with more range, or longer struts';
  return 'Centre the stroke by moving home, or lengthen the stroke';
}

function outOfReach(model: Model, id: string, subject: string, witness: Pose, or: string) {
  const { blockedBy, pose } = analysePose(model, witness);
  const alike = blockedBy.filter(({ limit }) => limit === blockedBy[0].limit);
  const blockage = alike.toSorted((a, b) => b.shortfall - a.shortfall).at(0);
  if (!blockage) return false;
  const message = `${subject} is out of reach. ${describeBlockage(blockage, model.units)}.`;
  const remedy = `${remedyFor(blockage)}${or}.`;
  return { id, severity: 'warning', message, remedy, witness: pose } satisfies Advice;
}

/** Undefined unless the task is a box in which that coordinate ranges. */
function rangeInTask({ task, machine }: Model, coordinate: Coordinate) {
  // Asking a path for its points would work them all out.
  if (!task || task.path || task.points) return undefined;
  const { coordinates, ranged, low, high } = task.box;
  const index = coordinates.indexOf(coordinate);
  if (!ranged.includes(index)) return undefined;
  return { low: low[index], high: high[index], home: homeIn(machine, coordinates)[index] };
}

const CHECKS: Check[] = [
  (model) => outOfReach(model, 'home-unreachable', 'Home', {}, ''),

  (model) => adviseOnArchitecture(model.machine),

  (model, figures) => {
    const z = rangeInTask(model, 'z');
    if (!z || figures['task.coverage'].value > 0) return false;
    const isAboutZero = z.low <= 0 && z.high >= 0 && (z.home < z.low || z.home > z.high);
    return (
      isAboutZero && {
        id: 'task-not-relative',
        severity: 'warning',
        message: 'The task lies about z = 0, away from home, and none of it is reached.',
        remedy: 'If it is meant to be measured from home, make it relative.',
      }
    );
  },

  (model) => {
    const [azimuth, tilt] = [rangeInTask(model, 'azimuth'), rangeInTask(model, 'tilt')];
    if (!azimuth || !tilt || tilt.home === 0 || tilt.low !== tilt.home) return false;
    return {
      id: 'cone-about-vertical',
      severity: 'warning',
      message: "The task's tilts begin at home's and go round the vertical, not round home's axis.",
      remedy: 'For small turns about a tilted home, give ranges of roll and pitch.',
    };
  },

  (model, { 'task.margin': { value, witness } }) =>
    value < 0 &&
    witness !== undefined &&
    outOfReach(model, 'task-unreachable', 'Part of the task', witness, '; or run a study'),

  ({ machine }, { 'task.stroke': { value } }) => {
    const ranges = machine.legs
      .filter(hasRevoluteActuator)
      .map(({ values: { min, max } }) =>
        min === undefined || max === undefined ? Infinity : toDegrees(Number(max) - Number(min)),
      );
    const widest = Math.max(...ranges);
    return (
      widest >= 360 - ANGLE_ROUNDING &&
      value > widest + ANGLE_ROUNDING && {
        id: 'winds-up',
        severity: 'warning',
        message: `Each pose may be in reach, but passing through them winds a motor by ${formatNumber(value, 4)}°, beyond its ${formatNumber(widest, 4)}°.`,
        remedy: 'Turn less, or widen the range; leave it out for a motor that turns freely.',
      }
    );
  },

  (_, figures) =>
    figures['task.dexterity'].value < SINGULAR && {
      id: 'task-singular',
      severity: 'warning',
      message: 'A singularity lies inside the task. There the machine loses control of a motion.',
      remedy: 'Shrink or move the task, or run a study that requires task.dexterity >= 0.2.',
      witness: figures['task.dexterity'].witness,
    },

  (model, { 'task.utilization': { value, witness } }) => adviseOnUtilization(model, value, witness),

  (_, figures) => {
    const { value } = figures['home.dexterity'];
    if (!(value < POOR_DEXTERITY)) return false;
    const state =
      value < SINGULAR ? 'Home is singular' : `Dexterity is ${formatNumber(value, 2)} at home`;
    return {
      id: 'poor-dexterity',
      severity: 'warning',
      message: `${state}: some direction is far weaker and less precise than the others.`,
      remedy: 'Slant the legs more against each other, or run a study for isotropy.',
    };
  },

  (_, { 'task.transmission': { value, witness } }) =>
    value >= SINGULAR &&
    value < POOR_TRANSMISSION && {
      id: 'poor-transmission',
      severity: 'note',
      message: `Transmission falls to ${formatNumber(value, 2)} in the task, so joint loads run high.`,
      remedy: 'Run a study for the best transmission, or require task.transmission >= 0.5.',
      witness,
    },

  ({ workspace, machine, task }, figures) => {
    const { ranged, coordinates, low, high } = workspace;
    const size = sizeOf(machine);
    const sides = ranged.map((i) =>
      Math.min(high[i] - low[i], isTranslation(coordinates[i]) ? size : Infinity),
    );
    const share = figures['workspace.volume'].value / sides.reduce((a, b) => a * b, 1);
    const isTiny = share ** (1 / sides.length) < TINY_WORKSPACE;
    if (task || !isTiny || !(figures['workspace.gci'].value > POOR_DEXTERITY)) return false;
    return {
      id: 'vanishing-workspace',
      severity: 'note',
      message: 'The workspace is tiny for a machine of this size, which makes a high GCI cheap.',
      remedy: 'Set a task, or put a floor under workspace.volume, before trusting the GCI.',
    };
  },

  ({ machine }) =>
    new Set(machine.legs.map(hasRevoluteActuator)).size > 1 && {
      id: 'mixed-actuators',
      severity: 'note',
      message: 'It mixes sliding and turning actuators, so its dexterity changes with the units.',
      remedy: 'Compare dexterity only in one unit, or judge it by transmission, which has none.',
    },
];

/** What goes without saying of a design that is singular at every pose. */
const IMPLIED = ['task-singular', 'poor-dexterity'];

export function adviseOnDesign(model: Model, figures: Figures): Advice[] {
  const advice = CHECKS.map((check) => check(model, figures)).filter((each) => each !== false);
  const isHopeless = advice.some(({ id }) => id === SINGULAR_EVERYWHERE);
  return advice.filter(({ id }) => !(isHopeless && IMPLIED.includes(id)));
}
