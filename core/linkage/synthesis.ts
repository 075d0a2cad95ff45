/**
 * The four-bar of least transmission defect for a wanted motion. The motion is met in closed form,
 * which leaves one or two sizes free for a search. Each find is then measured like any other
 * linkage, since the equations also have roots whose two positions lie on different branches.
 */
import { toRadians } from '../math/angles.ts';
import { refuse } from '../project/input-error.ts';
import { LINKS, type Design } from '../project/types.ts';
import { classOf, crankMargin, defectOf, forwardStroke, leadOf, type FourBar } from './four-bar.ts';
import { leastInCube } from './least-in-cube.ts';
import { writtenLinks } from './pose.ts';
import { angleBeyond, PLANE, sideOpposite, SPHERE, type Surface } from './surface.ts';

/** Give `swing` for a crank-rocker, or one of `lead` and `balance` for a drag-link. In degrees. */
export interface LinkageAim {
  swing?: number;
  /** With `swing`. Left out it is 0, which makes a zero-mean linkage. */
  advance?: number;
  lead?: number;
  /** Gosselin's (coupler² + output²) / input² - 1, for a planar zero-mean drag-link. */
  balance?: number;
  spherical?: boolean;
  /** The output's length or arc; 1, or `usualArc`, if left out. */
  size?: number;
  /** Planar: no link is longer than this many outputs, since some optima lie at infinity. */
  longest?: number;
  /** Coupler and output stay at least this far from lying in line. */
  worstAngle?: number;
}

export const USUAL_LONGEST = 3;
/** Only enough to keep off a change point, where rounding the links would change the class. */
export const USUAL_WORST_ANGLE = 1;
/** A drag-link transmits best with an output well shorter than its input. */
export const usualArc = ({ swing }: LinkageAim) => (swing === undefined ? 30 : 90);
/** In radians. */
const MET_WITHIN = 1e-7;

/** The output's size, and the most that any link may have. */
interface Room {
  surface: Surface;
  output: number;
  most: number;
}

interface Candidates {
  dimensions: 1 | 2;
  /** From a point of the unit cube. */
  make: (point: number[]) => FourBar;
  meets: (bar: FourBar) => boolean;
}

const isNear = (angle: number, wanted: number) => Math.abs(angle - wanted) < MET_WITHIN;

/** Both pivots see the chord between the dead centres: one under the swing, one under the advance. */
function crankRockers({ surface, output, most }: Room, swing: number, advance: number): Candidates {
  const { sine, sideOf } = surface;
  const halfChord = sine(output) * Math.sin(swing / 2);
  return {
    dimensions: 1,
    make([share]) {
      const coupler = most * share ** 2;
      const across = sine(coupler) * Math.sin(advance / 2);
      const input = sideOf((2 * (halfChord ** 2 - across ** 2)) / Math.cos(advance / 2) ** 2) / 2;
      const atOutputTip =
        angleBeyond(surface, output, output, swing) -
        angleBeyond(surface, coupler + input, coupler - input, advance);
      const ground = sideOpposite(surface, coupler + input, output, atOutputTip);
      return { surface, ground, input, coupler, output, branch: 1 };
    },
    meets(bar) {
      const stroke = classOf(bar) === 'crank-rocker' && forwardStroke(bar);
      return !!stroke && isNear(stroke.swing, swing) && isNear(stroke.advance, advance);
    },
  };
}

/** The coupler is as long with the input along the ground link as with it turned away. */
function dragLinks({ surface, output, most }: Room, lead: number): Candidates {
  const { sine, cosine, versine } = surface;
  return {
    dimensions: 2,
    make([inputShare, groundShare]) {
      const input = most * inputShare;
      const ground = input * groundShare ** 2;
      const [near, far] = [input - ground, input + ground];
      // With g the angle at the output's pivot in the far position: a cos g + b sin g = c.
      const a = sine(far) - sine(near) * Math.cos(lead);
      const b = sine(near) * Math.sin(lead);
      const c = ((versine(far) - versine(near)) * cosine(output)) / sine(output);
      const atPivot = Math.atan2(b, a) + Math.acos(c / Math.hypot(a, b));
      const coupler = sideOpposite(surface, far, output, atPivot);
      return { surface, ground, input, coupler, output, branch: 1 };
    },
    meets: (bar) => classOf(bar) === 'crank-crank' && isNear(leadOf(bar), lead),
  };
}

function bestOf({ dimensions, make, meets }: Candidates, most: number, worstAngle: number) {
  const leastMargin = 1 - Math.cos(worstAngle);
  const point = leastInCube(dimensions, (trial) => {
    const bar = make(trial);
    if (!(crankMargin(bar) >= leastMargin)) return Infinity;
    const fits = LINKS.every((name) => bar[name] > 0 && bar[name] <= most);
    return fits && meets(bar) ? defectOf(bar) : Infinity;
  });
  return point && make(point);
}

/** Gosselin (1988), equation 2.54. */
function balancedDragLink(balance: number): FourBar {
  const arm = Math.sqrt((1 + balance) / 2);
  return {
    surface: PLANE,
    ground: Math.sqrt(balance),
    input: 1,
    coupler: arm,
    output: arm,
    branch: 1,
  };
}

const BOUNDS = {
  swing: [0, 180],
  advance: [-180, 180],
  lead: [0, 180],
  balance: [0, 1],
  size: [0, 1e9],
  longest: [1, 1000],
  worstAngle: [0, 90],
} as const;

export function checkAim(aim: LinkageAim): void {
  const bounds = aim.spherical ? { ...BOUNDS, size: [0, 180] } : BOUNDS;
  for (const [name, [low, high]] of Object.entries(bounds)) {
    const value = aim[name as keyof typeof BOUNDS];
    if (value === undefined || (Number.isFinite(value) && value > low && value < high)) continue;
    refuse([name], `It is ${value}.`, `Make it more than ${low} and less than ${high}.`);
  }
  const motions = [aim.swing, aim.lead, aim.balance].filter((given) => given !== undefined);
  if (motions.length !== 1) {
    const mend = 'Give a swing for a crank-rocker, or a lead or a balance for a drag-link.';
    refuse([], `${motions.length === 0 ? 'No' : 'More than one'} motion is asked for.`, mend);
  }
  if (aim.advance !== undefined && aim.swing === undefined) {
    refuse(['advance'], 'Only a crank-rocker has one.', 'For a drag-link give the lead alone.');
  }
  for (const name of ['longest', 'worstAngle'] as const) {
    if (aim.balance === undefined || aim[name] === undefined) continue;
    refuse([name], 'A balance fixes all the proportions.', 'Leave it out.');
  }
  for (const name of ['balance', 'longest'] as const) {
    if (!aim.spherical || aim[name] === undefined) continue;
    refuse([name], 'It applies only to planar linkages.', 'Leave it out.');
  }
}

function solve(aim: LinkageAim): FourBar {
  const { swing, advance = 0, lead = 0, balance, worstAngle = USUAL_WORST_ANGLE } = aim;
  if (balance !== undefined) return balancedDragLink(balance);
  const room = aim.spherical
    ? { surface: SPHERE, output: toRadians(aim.size ?? usualArc(aim)), most: SPHERE.longest }
    : { surface: PLANE, output: 1, most: aim.longest ?? USUAL_LONGEST };
  const candidates =
    swing === undefined
      ? dragLinks(room, toRadians(lead))
      : crankRockers(room, toRadians(swing), toRadians(advance));
  const bar = bestOf(candidates, room.most, toRadians(worstAngle));
  if (bar) return bar;
  const less = swing === undefined ? 'less lead' : 'less swing or advance';
  const limit = aim.spherical ? 'another output arc' : 'longer links';
  const mend = `Ask for ${less}, or allow ${limit} or a smaller worst angle.`;
  refuse([], 'No linkage was found that makes this motion.', mend);
}

function nameOf({ swing, advance = 0, lead, balance }: LinkageAim): string {
  if (swing === undefined) {
    return lead === undefined ? `Drag-link, balance ${balance}` : `Drag-link, lead ${lead}°`;
  }
  return advance === 0 ? `Zero-mean, swing ${swing}°` : `Quick-return ${swing}°, ${advance}°`;
}

/** A design whose links are parameters, so that sliders and studies can take it further. */
export function synthesizeLinkage(aim: LinkageAim): Design {
  checkAim(aim);
  const bar = solve(aim);
  const scale = aim.spherical ? 1 : (aim.size ?? 1) / bar.output;
  const sizes = Object.entries(writtenLinks(bar)).map(
    ([name, size]) => [name, Number((size * scale).toPrecision(9))] as const,
  );
  return {
    name: nameOf(aim),
    family: aim.spherical ? 'spherical-four-bar' : 'four-bar',
    parameters: Object.fromEntries(sizes),
    links: { ground: 'ground', input: 'input', coupler: 'coupler', output: 'output' },
    home: { input: 90 },
  };
}
