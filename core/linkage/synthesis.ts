/**
 * The four-bar of least transmission defect for a wanted motion. The motion is met in closed form,
 * which leaves one to three sizes free for a search. Each find is then measured like any other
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
  /** Planar: the output's length; 1 if left out. */
  size?: number;
  /** Planar: no link is longer than this many outputs, since some optima lie at infinity. */
  longest?: number;
}

export const USUAL_LONGEST = 3;
/** In radians. */
const MET_WITHIN = 1e-7;
/** Keeps a find off a change point, where rounding its links would change its class. */
const LEAST_MARGIN = 1e-6;

interface Candidates {
  dimensions: number;
  /** From a point of the unit cube. */
  make: (point: number[]) => FourBar;
  meets: (bar: FourBar) => boolean;
}

const isNear = (angle: number, wanted: number) => Math.abs(angle - wanted) < MET_WITHIN;

/** Both pivots see the chord between the dead centres: one under the swing, one under the advance. */
function crankRockers(surface: Surface, swing: number, advance: number, longest: number) {
  const { sine, sideOf } = surface;
  const withSides = (coupler: number, output: number): FourBar => {
    const halfChord = sine(output) * Math.sin(swing / 2);
    const across = sine(coupler) * Math.sin(advance / 2);
    const input = sideOf((2 * (halfChord ** 2 - across ** 2)) / Math.cos(advance / 2) ** 2) / 2;
    const atOutputTip =
      angleBeyond(surface, output, output, swing) -
      angleBeyond(surface, coupler + input, coupler - input, advance);
    const ground = sideOpposite(surface, coupler + input, output, atOutputTip);
    return { surface, ground, input, coupler, output, branch: 1 };
  };
  return {
    dimensions: surface === PLANE ? 1 : 2,
    // An arc beyond 90° only moves a hinge to the far end of its axis, so the output needs none.
    make: ([u, v]) =>
      surface === PLANE ? withSides(longest * u * u, 1) : withSides(Math.PI * u, (Math.PI / 2) * v),
    meets(bar) {
      const stroke = classOf(bar) === 'crank-rocker' && forwardStroke(bar);
      return !!stroke && isNear(stroke.swing, swing) && isNear(stroke.advance, advance);
    },
  } satisfies Candidates;
}

/** The coupler is as long with the input along the ground link as with it turned away. */
function dragLinks(surface: Surface, lead: number): Candidates {
  const { sine, versine, sideWithSlope } = surface;
  const withSides = (ground: number, input: number, atPivot: number): FourBar => {
    const [near, far] = [input - ground, input + ground];
    const output = sideWithSlope(
      versine(far) - versine(near),
      sine(far) * Math.cos(atPivot) - sine(near) * Math.cos(atPivot + lead),
    );
    const coupler = sideOpposite(surface, far, output, atPivot);
    return { surface, ground, input, coupler, output, branch: 1 };
  };
  return {
    dimensions: surface === PLANE ? 2 : 3,
    make([u, v, w]) {
      const input = surface === PLANE ? 1 : (Math.PI / 2) * w;
      return withSides(u * u * input, input, (Math.PI - lead) * v);
    },
    meets: (bar) => classOf(bar) === 'crank-crank' && isNear(leadOf(bar), lead),
  };
}

function bestOf({ dimensions, make, meets }: Candidates, longest: number): FourBar | null {
  const point = leastInCube(dimensions, (trial, toBeat) => {
    const bar = make(trial);
    const defect = defectOf(bar);
    if (!(defect < toBeat && crankMargin(bar) > LEAST_MARGIN)) return Infinity;
    const most = bar.surface === PLANE ? longest * bar.output : bar.surface.longest;
    const fits = LINKS.every((name) => bar[name] > 0 && bar[name] <= most);
    return fits && meets(bar) ? defect : Infinity;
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
} as const;

function checkAim(aim: LinkageAim): void {
  for (const [name, [low, high]] of Object.entries(BOUNDS)) {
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
  for (const name of ['balance', 'size', 'longest'] as const) {
    if (!aim.spherical || aim[name] === undefined) continue;
    refuse([name], 'It applies only to planar linkages.', 'Leave it out.');
  }
}

function solve(aim: LinkageAim): FourBar {
  const { swing, advance = 0, lead = 0, balance, longest = USUAL_LONGEST } = aim;
  if (balance !== undefined) return balancedDragLink(balance);
  const surface = aim.spherical ? SPHERE : PLANE;
  const candidates =
    swing === undefined
      ? dragLinks(surface, toRadians(lead))
      : crankRockers(surface, toRadians(swing), toRadians(advance), longest);
  const bar = bestOf(candidates, longest);
  if (bar) return bar;
  const or = aim.spherical ? '' : ', or allow longer links';
  const mend = `Ask for ${swing === undefined ? 'less lead' : 'an advance nearer to 0'}${or}.`;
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
