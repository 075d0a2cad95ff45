/** Reachy Mini's kinematics data: for each motor, a 4 × 4 transform from the world to the motor. */
import * as z from 'zod';
import { refuse } from '../../project/input-error.ts';
import { list, number } from '../../project/file/schema-parts.ts';
import { checkShape } from '../../project/file/shape.ts';
import type { Reading } from '../finding.ts';
import { tidyNumber } from '../tables/unit-names.ts';
import { entriesOfData, type Entry } from './entry.ts';

const motor = z.looseObject(
  {
    T_motor_world: list(list(number, 4, 4, 'numbers'), 4, 4, 'rows'),
    branch_position: list(number, 3, 3, 'coordinates'),
    solution: z.literal([0, 1, false, true], { error: 'Write 0 or 1.' }),
    limits: list(number, 2, 2, 'angles').optional(),
    offset: z.literal(0, { error: 'Only 0 is read: turn the frame by it instead.' }).optional(),
  },
  { error: 'Write a motor as an object, in braces.' },
);

const schema = z.looseObject({
  motor_arm_length: number,
  rod_length: number,
  head_z_offset: number.optional(),
  motors: list(motor, 6, 6, 'motors'),
});

/** A rotation's rows are the motor's axes in the world, so inverting it takes no solving. */
function legOf({ T_motor_world: rows, ...given }: z.infer<typeof motor>, index: number) {
  const axes = rows.slice(0, 3);
  const [[a, b, c], [d, e, f], [g, h, i]] = axes;
  const volume = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  const sizes = [volume, ...axes.map(([x, y, z]) => Math.hypot(x, y, z)), rows[3][3]];
  if (sizes.some((size) => Math.abs(size - 1) > 1e-3) || rows[3].slice(0, 3).some(Boolean)) {
    const mend = 'Write it by rows, with the translation in the last column.';
    refuse(['motors', index, 'T_motor_world'], 'It is not a rotation and a translation.', mend);
  }
  const base = [0, 1, 2].map((k) => -axes.reduce((sum, axis) => sum + axis[k] * axis[3], 0));
  return {
    base_m: base.map(tidyNumber),
    platform_m: given.branch_position,
    axis: [g, h, i],
    zero: [a, b, c],
    // Solution 0 takes the root at which the crank trails its joint.
    branch: given.solution ? -1 : 1,
    ...(given.limits && { min_rad: given.limits[0], max_rad: given.limits[1] }),
  };
}

export function entriesOfMotors(data: unknown, reading: Reading): Entry[] {
  if (Array.isArray(data)) {
    const mend = 'Put the list under "motors", beside "motor_arm_length" and "rod_length".';
    refuse([], 'These motor frames come without the lengths of crank and rod.', mend);
  }
  checkShape(schema, data, []);
  const { motors, motor_arm_length, rod_length, head_z_offset } = data as z.infer<typeof schema>;
  reading.state(
    'shape',
    'Motor frames, from the world to the motor: the shaft is z, and 0° is along x.',
  );
  return entriesOfData({
    legs: motors.map(legOf),
    crank_m: motor_arm_length,
    rod_m: rod_length,
    ...(head_z_offset !== undefined && { height_m: head_z_offset }),
  });
}
