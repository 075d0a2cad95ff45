/** The options come from scripts too, and so are checked like a file. */
import { checkOrder } from '../project/resolve/leg.ts';
import {
  flag,
  list,
  name,
  number,
  object,
  oneOf,
  text,
  wholeNumber,
} from '../project/file/schema-parts.ts';
import { checkShape } from '../project/file/shape.ts';
import { UNITS } from '../project/types.ts';
import { ANGLE_UNITS, FRAMES, HALF_ANGLES, type ImportOptions } from './finding.ts';
import { DECIMAL_MARKS } from './tables/numbers.ts';

export function checkOptions(options: ImportOptions): void {
  const schema = object({
    name,
    sheet: text,
    units: oneOf(UNITS),
    tableUnits: oneOf(UNITS),
    angles: oneOf(ANGLE_UNITS),
    decimal: oneOf(DECIMAL_MARKS),
    swap: flag,
    pairing: list(wholeNumber(1, 6), 3, 6, 'joint numbers'),
    frame: oneOf(FRAMES),
    height: number,
    stroke: list(number, 2, 2, 'numbers'),
    halfAngle: oneOf(HALF_ANGLES),
  });
  checkShape(schema.partial(), options, []);
  if (options.stroke) checkOrder(...options.stroke, ['stroke']);
}
