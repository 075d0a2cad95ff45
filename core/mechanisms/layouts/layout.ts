import type { Quantity } from '../../analysis/results.ts';
import type { Formula, LegSpec, PoseSpec } from '../../project/types.ts';

export interface LayoutParameter {
  label: string;
  help: string;
  quantity: Quantity;
  /** Of a new design; lengths in millimetres. */
  value: number;
  /** Left out of a design, it sets no limit. */
  optional?: boolean;
  /** For a slider or a study. A length's range follows from its value instead. */
  range?: [number, number];
  choices?: number[];
}

/** Writes legs as formulas over its parameters, so that a design can leave it at any time. */
export interface Layout {
  id: string;
  label: string;
  description: string;
  family: string;
  parameters: Record<string, LayoutParameter>;
  home: PoseSpec;
  /** `has` says whether the design gives an optional parameter. */
  legs(has: (parameter: string) => boolean): LegSpec[];
}

export function length(label: string, value: number, help: string): LayoutParameter {
  return { label, help, quantity: 'length', value };
}

export function angle(
  label: string,
  value: number,
  range: [number, number],
  help: string,
): LayoutParameter {
  return { label, help, quantity: 'angle', value, range };
}

export function branch(label: string, value = 1): LayoutParameter {
  const help = 'Which way the leg bends: +1 or -1.';
  return { label, help, quantity: 'number', value, choices: [-1, 1] };
}

export const ifGiven = (parameter: LayoutParameter) => ({ ...parameter, optional: true });

/** The x and y of a point at a radius and a bearing in degrees. */
export function polar(radius: string, bearing: Formula): [string, string] {
  return [`${radius}*cos(${bearing})`, `${radius}*sin(${bearing})`];
}

/** The unit vector at a bearing, in the xy plane. */
export function heading(bearing: number): [string, string] {
  return [`cos(${bearing})`, `sin(${bearing})`];
}

/** Leg fields that take their value from the optional parameter of the same name. */
export function givenFields(names: string[], has: (parameter: string) => boolean) {
  return Object.fromEntries(names.filter(has).map((name) => [name, name]));
}
