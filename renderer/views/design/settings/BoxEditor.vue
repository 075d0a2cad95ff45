<script setup lang="ts">
/** A box of poses: each coordinate left at home, fixed, ranged, or free. */
import { poseAxes } from '../../../../core/analysis/pose-axes.ts';
import { unitLabel } from '../../../../core/format.ts';
import { quantityOf } from '../../../../core/project/coordinates.ts';
import type { BoxSpec, Coordinate, Formula } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import { ANGLE_SETS } from '../../../editing/coordinates.ts';
import { roundTo, type Refusal } from '../../../editing/entry.ts';
import { setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useAngleSet } from './use-angle-set.ts';

const props = defineProps<{
  name: string;
  box: BoxSpec;
  /** Measured from home. */
  relative?: boolean;
  mayBeFree?: boolean;
  commit: (box: BoxSpec) => Refusal;
}>();

type Mode = 'home' | 'fixed' | 'range' | 'free';
const MODES: Mode[] = ['home', 'fixed', 'range', 'free'];
/** A new range covers this share of the coordinate's slider, each side of home. */
const FIRST_RANGE = 0.05;

const editor = useEditor();
const { angles, coordinates } = useAngleSet(() => props.box, props.commit);
const modes = MODES.filter((mode) => props.mayBeFree || mode !== 'free').map((value) => ({
  value,
  label: capitalized(value),
}));

function valuesOf(coordinate: Coordinate): Formula[] {
  const entry = props.box[coordinate];
  return entry === undefined || entry === 'free' ? [] : [entry].flat();
}

function modeOf(coordinate: Coordinate): Mode {
  return props.box[coordinate] === 'free' ? 'free' : MODES[valuesOf(coordinate).length];
}

function setMode(coordinate: Coordinate, mode: Mode): Refusal {
  const axis = poseAxes(editor.model, { [coordinate]: 0 }).find(
    (each) => each.coordinate === coordinate,
  );
  const centre = props.relative ? 0 : roundTo(axis?.home ?? 0, 4);
  const half = axis ? roundTo((axis.span[1] - axis.span[0]) * FIRST_RANGE, 1) : 1;
  const range = [centre - half, centre + half].map((end) => roundTo(end, 6));
  const entries = { home: undefined, fixed: centre, range, free: 'free' };
  return props.commit(setIn(props.box, [coordinate], entries[mode]));
}

function setValue(coordinate: Coordinate, end: number, value: Formula): Refusal {
  const path = modeOf(coordinate) === 'range' ? [coordinate, end] : [coordinate];
  return props.commit(setIn(props.box, path, value));
}

function labelOf(coordinate: Coordinate, end: number): string {
  const which = modeOf(coordinate) === 'range' ? ['from', 'to'][end] : 'value';
  return `${props.name} ${coordinate} ${which}`;
}
</script>

<template>
  <SegmentedControl
    v-if="editor.model.family.tiltCoordinates"
    v-model="angles"
    :label="`${name} angles`"
    :options="ANGLE_SETS"
  />
  <FieldGroup v-for="coordinate in coordinates" :key="coordinate">
    <div class="coordinate">
      <span>{{ capitalized(coordinate) }}</span>
      <SelectField
        :label="`${name} ${coordinate}`"
        :value="modeOf(coordinate)"
        :options="modes"
        :commit="(mode) => setMode(coordinate, mode)"
      />
      <NumberField
        v-for="(value, end) in valuesOf(coordinate)"
        :key="end"
        :label="labelOf(coordinate, end)"
        :value
        :unit="unitLabel(quantityOf(coordinate), editor.units)"
        :parameters="editor.model.parameters"
        :commit="(entry) => setValue(coordinate, end, entry)"
      />
    </div>
  </FieldGroup>
</template>

<style scoped>
.coordinate {
  display: grid;
  grid-template-columns: 50px 66px minmax(0, 1fr) minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1);
}
</style>
