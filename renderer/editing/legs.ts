/** The leg table, laid out from the leg types' own tables of fields. */
import { drawMachine } from '../../core/analysis/drawing.ts';
import { analysePose } from '../../core/analysis/pose.ts';
import type { Quantity } from '../../core/analysis/results.ts';
import { distance, type Vector } from '../../core/math/vector.ts';
import type { Family } from '../../core/mechanisms/families.ts';
import { isRevolute, type Field } from '../../core/mechanisms/leg-type.ts';
import { legsOf } from '../../core/project/designs.ts';
import { refuse } from '../../core/project/input-error.ts';
import { checkProject } from '../../core/project/file/read.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design, FieldValue, Formula, LegSpec, Project } from '../../core/project/types.ts';
import { parseEntry, roundTo, unlessRefused } from './entry.ts';
import { setIn } from './immutable.ts';

/** One line of the table: a field, or one component of it, for every leg. */
export interface LegLine {
  name: string;
  field: Field;
  label: string;
  part?: number;
}

type Cell = Formula | [Formula, Formula] | null | undefined;

const JOINTS = ['of joint 1', 'of joint 2', 'of joint 3'];

function partsOf({ kind }: Field, family: Family): string[] | undefined {
  if (kind === 'limits') return JOINTS;
  if (kind !== 'point' && kind !== 'direction') return undefined;
  return family.flat ? ['x', 'y'] : ['x', 'y', 'z'];
}

export function fieldOf(family: Family, leg: LegSpec, name: string): Field | undefined {
  return family.legTypes[leg.type].fields[name];
}

export function legLines(family: Family, legs: LegSpec[], withUnused: boolean): LegLine[] {
  const fields = new Map(legs.flatMap(({ type }) => Object.entries(family.legTypes[type].fields)));
  return [...fields]
    .filter(([name]) => withUnused || legs.some((leg) => leg[name] !== undefined))
    .flatMap(
      ([name, field]): LegLine | LegLine[] =>
        partsOf(field, family)?.map((suffix, part) => ({
          name,
          field,
          part,
          label: `${field.label} ${suffix}`,
        })) ?? { name, field, label: field.label },
    );
}

export function quantityOfField({ kind }: Field, actuator: Quantity): Quantity {
  if (kind === 'actuator') return actuator;
  if (kind === 'point' || kind === 'length') return 'length';
  return kind === 'angle' ? 'angle' : 'number';
}

export function readCell(leg: LegSpec, { name, part }: LegLine): Cell {
  return (part === undefined ? leg[name] : (leg[name] as Cell[] | undefined)?.[part]) as Cell;
}

/** The field's whole value with one cell changed. Emptying part of a vector empties all of it. */
export function fieldWith(family: Family, leg: LegSpec, line: LegLine, cell: Cell): unknown {
  const parts = partsOf(line.field, family);
  if (!parts || cell === undefined) return cell;
  const blank = line.field.kind === 'limits' ? null : 0;
  const cells = parts.map((_, part) =>
    part === line.part ? cell : (readCell(leg, { ...line, part }) ?? blank),
  );
  return cells.every((each) => each === null) ? undefined : cells;
}

export function parseLimits(typed: string): [Formula, Formula] | null {
  if (typed.trim() === '') return null;
  const [low, high, ...extra] = typed.split(/\bto\b/).map((end) => parseEntry(end));
  if (low === undefined || high === undefined || extra.length > 0) {
    refuse([], 'This is not a range.', 'Write it like 60 to 260, or leave it empty.');
  }
  return [low, high];
}

/** Of a leg that works in the upright plane through its base joint and the centre. */
function uprightDirections([x, y]: Vector): Record<string, number[] | undefined> {
  const radius = Math.hypot(x, y);
  if (radius === 0) return {};
  const [cosine, sine] = [x, y].map((part) => Number((part / radius).toFixed(9)));
  const outwards = [cosine + 0, sine + 0, 0];
  return { axis: [sine + 0, 0 - cosine, 0], zero: outwards, platformDirection: outwards };
}

/** Keeps the leg's geometry, and gives what is missing a value to start from. */
function asType(family: Family, leg: LegSpec, type: string, length: number, base: Vector): LegSpec {
  const usual = family.flat ? {} : uprightDirections(base);
  const axes = (family.flat ? [0, 1] : [2, 0, 1]).map((axis, _, all) =>
    all.map((__, component) => (component === axis ? 1 : 0)),
  );
  const strokes = [0, roundTo(2 * length, 2)];
  const starters: Partial<Record<Field['kind'], (name: string) => FieldValue | undefined>> = {
    direction: (name) => usual[name] ?? axes.shift(),
    actuator: () => strokes.shift(),
    length: () => roundTo(length, 2),
    angle: () => 90,
    branch: () => 1,
  };
  const legType = family.legTypes[type];
  const slides = !isRevolute(legType, legType.drive);
  const changed: LegSpec = { type };
  for (const [name, { kind, optional }] of Object.entries(legType.fields)) {
    const isNeeded = !optional || (kind === 'actuator' && slides);
    const dependsOnJoints = kind === 'actuator' || kind === 'drive' || kind === 'limits';
    const keeps = !dependsOnJoints && fieldOf(family, leg, name)?.kind === kind;
    const value =
      (keeps ? leg[name] : undefined) ?? (isNeeded ? starters[kind]?.(name) : undefined);
    if (value !== undefined) changed[name] = value;
  }
  return changed;
}

function undirected(family: Family, leg: LegSpec): LegSpec {
  return Object.keys(leg)
    .filter((name) => fieldOf(family, leg, name)?.kind === 'direction')
    .reduce((rest, name) => setIn(rest, [name], undefined), leg);
}

/** A tolerance goes with the last leg that has its field. */
function withLegs(family: Family, design: Design, legs: LegSpec[]): Design {
  return Object.keys(design.tolerances ?? {})
    .filter((name) => !legs.some((leg) => fieldOf(family, leg, name)))
    .reduce<Design>((rest, name) => setIn(rest, ['tolerances', name], undefined), {
      ...design,
      legs,
    });
}

/** Of the distance that a leg spans at home. */
const LINK_LENGTHS = [0.7, 0.85, 1.05];

/**
 * Changes the type of some legs, counted from 0. Of the ways to fill in what the new type needs, it
 * takes the one that keeps most of the old legs and still reaches home, or failing that, is valid.
 */
export function retypeLegs(
  project: Project,
  at: { design: number; legs: number[] },
  type: string,
): Project {
  const design = project.designs[at.design];
  const model = resolveDesign(project, design);
  const { family } = model;
  const { base, platform } = drawMachine(model);
  const spanOf = (leg: number) => distance(base.points[leg], (platform ?? base).points[leg]);
  const origins = [
    (leg: LegSpec) => leg,
    (leg: LegSpec) => undirected(family, leg),
    (leg: LegSpec) => ({ ...leg, platform: leg.base }),
  ];
  const tried = origins.flatMap((from) =>
    LINK_LENGTHS.map((share) => {
      const legs = legsOf(design).map((leg, i) =>
        at.legs.includes(i)
          ? asType(family, from(leg), type, share * spanOf(i) || 1, base.points[i])
          : leg,
      );
      return setIn(project, ['designs', at.design], withLegs(family, design, legs));
    }),
  );
  const valid = tried.filter((each) => unlessRefused(() => checkProject(each)));
  const reachesHome = (each: Project) =>
    analysePose(resolveDesign(each, each.designs[at.design])).reachable;
  return valid.find(reachesHome) ?? valid.at(0) ?? tried[tried.length - 1];
}
