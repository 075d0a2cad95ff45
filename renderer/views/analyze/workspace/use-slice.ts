/** Which slice of the poses is on show. Those that are not the project's pass through the pose. */
import { computed, proxyRefs } from 'vue';
import { isTranslation } from '../../../../core/project/coordinates.ts';
import type { Model } from '../../../../core/project/model.ts';
import type { BoxSpec, Coordinate } from '../../../../core/project/types.ts';
import { coordinatesOf, type AngleSet } from '../../../editing/coordinates.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

type Kind = 'project' | 'positions' | 'orientations' | 'chosen';

export function useSlice() {
  const [editor, pose, { remember }] = [useEditor(), usePose(), useAnalysis()];
  const model = computed(() => editor.model as Model);
  const all = computed(() => Object.keys(pose.pose) as Coordinate[]);
  const wanted = remember<Kind>('workspace slice', () => 'project');
  const chosen = remember<Coordinate[]>('workspace coordinates', () => []);

  const kinds = computed(() => {
    const { family, workspace } = model.value;
    const hasAll = family.coordinates.length > 3;
    const options: { value: Kind; label: string; suits: boolean }[] = [
      {
        value: 'project',
        label: 'Project workspace',
        suits: [2, 3].includes(workspace.ranged.length),
      },
      { value: 'positions', label: 'Positions', suits: hasAll },
      {
        value: 'orientations',
        label: 'Tilt and torsion',
        suits: !family.parasitic && !!family.tiltCoordinates,
      },
      { value: 'chosen', label: hasAll ? 'Any three' : 'All three', suits: true },
    ];
    return options.filter(({ suits }) => suits);
  });
  const kind = computed(
    () => (kinds.value.find(({ value }) => value === wanted.value) ?? kinds.value[0]).value,
  );

  const ranged = computed((): Coordinate[] => {
    if (kind.value === 'positions') return ['x', 'y', 'z'];
    if (kind.value === 'orientations') return ['azimuth', 'tilt', 'torsion'];
    const known = chosen.value.filter((name) => all.value.includes(name));
    return [...new Set([...known, ...all.value])].slice(0, 3);
  });

  /** Undefined for the project's own. */
  const workspace = computed((): BoxSpec | undefined => {
    if (kind.value === 'project') return undefined;
    const held = all.value.filter(
      (name) =>
        !ranged.value.includes(name) && (kind.value !== 'orientations' || isTranslation(name)),
    );
    return Object.fromEntries([
      ...held.map((name) => [name, pose.pose[name]] as const),
      ...ranged.value.map((name) => [name, 'free'] as const),
    ]) as BoxSpec;
  });

  /** The set of angles that the sliders must show, to move within the slice. */
  const angles = computed((): AngleSet | undefined => {
    const { family, workspace: box } = model.value;
    const names =
      kind.value === 'project' ? box.ranged.map((i) => box.coordinates[i]) : ranged.value;
    const fits = (set: AngleSet) =>
      names.every((name) => coordinatesOf(family, set).includes(name));
    return [pose.angles, 'default' as const, 'tilt' as const].find(fits);
  });

  function choose(side: number, name: Coordinate): void {
    const now = ranged.value;
    chosen.value = now.map((each) => (each === name ? now[side] : each)).with(side, name);
  }

  return proxyRefs({ kinds, kind, wanted, all, ranged, workspace, angles, choose });
}
