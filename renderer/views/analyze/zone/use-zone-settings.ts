import { computed } from 'vue';
import { toDegrees, toRadians } from '../../../../core/math/angles.ts';
import { plain } from '../../../../core/kernel/scalar.ts';
import { isTranslation } from '../../../../core/project/coordinates.ts';
import type { Model } from '../../../../core/project/model.ts';
import type { Coordinate } from '../../../../core/project/types.ts';
import { defaultBall, type ZoneOptions } from '../../../../core/singularity/zone.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

export type Role = 'ball' | 'range' | 'held';

/** A new range is this share of the slider's span, to either side of the pose. */
const FIRST_RANGE = 0.15;

export function useZoneSettings() {
  const editor = useEditor();
  const pose = usePose();
  const { remember } = useAnalysis();
  const roles = remember<Partial<Record<Coordinate, Role>>>('zone roles', () => ({}));
  const ranges = remember<Partial<Record<Coordinate, Range>>>('zone ranges', () => ({}));
  const halfTangents = remember('zone half tangents', () => false);
  /** The length that counts as much as a degree, in a ball that has both. */
  const perDegree = remember('zone length of a degree', () => {
    const { characteristicLength } = (editor.model as Model).machine;
    return Number(toRadians(plain(characteristicLength)).toPrecision(2));
  });

  const coordinates = computed(() => Object.keys(pose.pose) as Coordinate[]);
  const roleOf = (name: Coordinate): Role =>
    roles.value[name] ?? (defaultBall(coordinates.value).includes(name) ? 'ball' : 'held');
  const having = (role: Role) => coordinates.value.filter((name) => roleOf(name) === role);
  const ball = computed(() => having('ball'));
  const angles = computed(() => ball.value.filter((name) => !isTranslation(name)));
  const isMixed = computed(() => angles.value.length > 0 && ball.value.some(isTranslation));

  function setRole(name: Coordinate, role: Role): void {
    const axis = pose.axes.find(({ coordinate }) => coordinate === name);
    if (role === 'range' && axis && !ranges.value[name]) {
      const half = Number((FIRST_RANGE * (axis.span[1] - axis.span[0])).toPrecision(1));
      const range = [-half, half].map((end) => Number((axis.value + end).toPrecision(10))) as Range;
      ranges.value = { ...ranges.value, [name]: range };
    }
    roles.value = { ...roles.value, [name]: role };
  }

  function options(): ZoneOptions | null {
    if (ball.value.length === 0) return null;
    // Near zero, a half tangent of 1 is two radians.
    const weight = (perDegree.value * (halfTangents.value ? toDegrees(2) : 1)) ** 2;
    return {
      at: pose.pose,
      ball: ball.value,
      over: Object.fromEntries(having('range').map((name) => [name, ranges.value[name]])),
      weights: Object.fromEntries(isMixed.value ? angles.value.map((name) => [name, weight]) : []),
      halfTangents: halfTangents.value,
    };
  }

  return {
    coordinates,
    ball,
    angles,
    isMixed,
    ranges,
    halfTangents,
    perDegree,
    roleOf,
    setRole,
    options,
  };
}
