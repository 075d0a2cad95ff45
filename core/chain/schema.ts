import { refuse, type Path } from '../project/input-error.ts';
import { flag, formula, list, name, object, oneOf, point } from '../project/file/schema-parts.ts';
import { MOST_INPUTS, type Design } from '../project/types.ts';
import { JOINT_TYPES, OUTPUT_COORDINATES } from './spec.ts';

const MOST_JOINTS = 60;

const limits = { min: formula.optional(), max: formula.optional() };

const joint = object({
  type: oneOf(JOINT_TYPES),
  bodies: list(name, 2, 2, 'names of bodies'),
  point: point.optional(),
  axis: point.optional(),
  secondAxis: point.optional(),
  driven: flag.optional(),
  value: formula.optional(),
  ...limits,
});

const row = object({
  type: oneOf(['R', 'P']).optional(),
  theta: formula.optional(),
  d: formula.optional(),
  a: formula.optional(),
  alpha: formula.optional(),
  ...limits,
});

export const chainSchema = object({
  joints: list(joint, 1, MOST_JOINTS, 'joints').optional(),
  arm: list(row, 1, MOST_INPUTS, 'rows').optional(),
  output: object({
    body: name.optional(),
    point: point.optional(),
    coordinates: list(oneOf(OUTPUT_COORDINATES), 1, 6, 'coordinates').optional(),
  }).optional(),
});

const SHAPE = 'A chain has "chain": { "joints": […] }, or { "arm": […] }.';
const LEGS_ONLY = 'Remove it: only a platform on legs has this.';
const FOREIGN: [keyof Design, string][] = [
  ['legs', SHAPE],
  ['layout', SHAPE],
  ['links', SHAPE],
  ['tool', 'Give the point as "output": { "point": […] }, within "chain".'],
  ['actuators', LEGS_ONLY],
  ['slides', LEGS_ONLY],
  ['couplings', LEGS_ONLY],
  ['keepOut', LEGS_ONLY],
  ['tolerances', LEGS_ONLY],
];

export function checkChain(design: Design, path: Path): void {
  for (const [field, mend] of FOREIGN) {
    if (design[field] !== undefined) refuse([...path, field], 'It does not apply here.', mend);
  }
  const here = [...path, 'chain'];
  if (!design.chain) refuse(here, 'This field is missing.', SHAPE);
  const { joints, arm } = design.chain;
  if (joints && arm) refuse(here, 'It has both "joints" and "arm".', 'Keep one of them.');
  if (!joints && !arm) refuse(here, 'It has neither "joints" nor "arm".', SHAPE);
}
