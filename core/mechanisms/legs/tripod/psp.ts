import { rotate } from '../../../kernel/rotation.ts';
import { div, max, TINY } from '../../../kernel/scalar.ts';
import { across, along, cross, dot, minus, normSquared, unit } from '../../../kernel/vector.ts';
import { PLATFORM_DIRECTION } from '../../fields.ts';
import { forceAt, toBase } from '../../frame.ts';
import { defineLeg } from '../../leg-type.ts';
import { strokeLimits } from '../../limits.ts';
import { RAIL_FIELDS, railParts } from '../pus.ts';

/** A ball on a slider, through which a rail of the platform runs. */
export const PSP = defineLeg(
  { ...RAIL_FIELDS, platformDirection: PLATFORM_DIRECTION },
  {
    name: 'PSP',
    label: 'Ball between two slides',
    drive: 1,
    close: (leg, frame) => {
      const joint = toBase(frame, leg.platform);
      const span = minus(joint, leg.base);
      const rail = rotate(frame.rotation, leg.platformDirection);
      const normal = cross(leg.direction, rail);
      const travel = div(dot(cross(span, rail), normal), max(TINY, normSquared(normal)));
      const ball = along(leg.base, leg.direction, travel);
      const arm = minus(ball, frame.position);
      const force = unit(across(leg.direction, rail));
      const cosine = dot(force, leg.direction);
      return {
        actuator: travel,
        wrench: forceAt(arm, force),
        gain: cosine,
        pressure: { drivenCosine: cosine, arm },
        limits: strokeLimits(travel, leg.min, leg.max),
        constraint: { residual: dot(normal, span), wrench: forceAt(arm, normal) },
        parts: () => [
          ...railParts(leg, ball),
          { kind: 'joint', style: 'ball', at: ball },
          // The arm runs on through the ball.
          { kind: 'link', style: 'rod', from: along(joint, minus(ball, joint), 1.3), to: joint },
        ],
      };
    },
    bound: () => null,
  },
);
