import { evaluateFormula, type Scope } from '../../expression/evaluate.ts';
import { formatNumber } from '../../format.ts';
import type { Vector } from '../../kernel/vector.ts';
import { toRadians } from '../../math/angles.ts';
import type { Family } from '../../mechanisms/families.ts';
import type { Field, FieldValues, Range } from '../../mechanisms/fields.ts';
import { isRevolute } from '../../mechanisms/leg-type.ts';
import type { Leg } from '../../mechanisms/machine.ts';
import { refuse, type Path } from '../input-error.ts';
import type { FieldValue, Formula, LegSpec } from '../types.ts';

/** Where a field of a leg stands in the file, for a message about it. */
export type Locate = (field: string) => Path;

export function resolvePoint(formulas: Formula[], scope: Scope, path: Path) {
  const [x, y, z = 0] = formulas.map((formula) => evaluateFormula(formula, scope, path));
  return [x, y, z] as const;
}

function resolveDirection(formulas: Formula[], scope: Scope, path: Path): Vector {
  const [x, y, z] = resolvePoint(formulas, scope, path);
  const length = Math.sqrt(x * x + y * y + z * z);
  if (length === 0) {
    refuse(path, 'A direction cannot be zero.', 'Give it some length; any will do.');
  }
  return [x / length, y / length, z / length];
}

export function checkOrder(low: number, high: number, path: Path): void {
  if (low <= high) return;
  const message = `The min, ${formatNumber(low, 8)}, is above the max, ${formatNumber(high, 8)}.`;
  refuse(path, message, 'Swap them, or correct the one that is wrong.');
}

function resolveNumber(formula: Formula, { allowed }: Field, scope: Scope, path: Path): number {
  const value = evaluateFormula(formula, scope, path);
  if (allowed && !allowed.test(value)) {
    refuse(path, `It is ${formatNumber(value, 8)}.`, `Make it ${allowed.description}.`);
  }
  return value;
}

export function resolveLeg(family: Family, spec: LegSpec, scope: Scope, locate: Locate): Leg {
  const type = family.legTypes[spec.type];
  const drive = (spec.drive as number | undefined) ?? type.drive;
  const ofJoint = (joint: number, value: number) =>
    isRevolute(type, joint) ? toRadians(value) : value;

  function resolveLimits(ranges: ([Formula, Formula] | null)[], path: Path): (Range | null)[] {
    return ranges.map((range, i) => {
      if (!range) return null;
      const [low, high] = range.map((end) => evaluateFormula(end, scope, [...path, i]));
      checkOrder(low, high, [...path, i]);
      return [ofJoint(i + 1, low), ofJoint(i + 1, high)];
    });
  }

  // The schema has checked each value's shape against the same table of fields.
  function resolveField(given: FieldValue, field: Field, path: Path) {
    switch (field.kind) {
      case 'point':
        return resolvePoint(given as Formula[], scope, path);
      case 'direction':
        return resolveDirection(given as Formula[], scope, path);
      case 'length':
      case 'branch':
        return resolveNumber(given as Formula, field, scope, path);
      case 'angle':
        return toRadians(resolveNumber(given as Formula, field, scope, path));
      case 'actuator':
        return ofJoint(drive, resolveNumber(given as Formula, field, scope, path));
      case 'limits':
        return resolveLimits(given as ([Formula, Formula] | null)[], path);
      case 'drive':
      case 'name':
        return given as number | string;
    }
  }

  const values: Record<string, FieldValues[keyof FieldValues]> = {};
  for (const name in type.fields) {
    const given = spec[name];
    if (given !== undefined) values[name] = resolveField(given, type.fields[name], locate(name));
  }

  if (spec.min !== undefined || spec.max !== undefined) {
    // Only a hinge may leave out an end, which then lies at half a turn.
    const low = evaluateFormula((spec.min ?? -180) as Formula, scope);
    const high = evaluateFormula((spec.max ?? 180) as Formula, scope);
    checkOrder(low, high, locate(spec.min === undefined ? 'max' : 'min'));
  }
  const fault = type.check?.(values);
  if (fault) refuse(locate(fault.field), fault.message, fault.mend);
  return { type, values };
}
