<script setup lang="ts">
import { computed } from 'vue';
import { analysePose } from '../../../../core/analysis/pose.ts';
import { formatNumber, unitLabel } from '../../../../core/format.ts';
import { translates } from '../../../../core/mechanisms/families.ts';
import { quantityOf } from '../../../../core/project/coordinates.ts';
import { homeOf } from '../../../../core/project/designs.ts';
import { isMachine } from '../../../../core/project/model.ts';
import type { Coordinate, Formula, PoseSpec } from '../../../../core/project/types.ts';
import { capitalized } from '../../../../core/words.ts';
import NumberField from '../../../components/fields/NumberField.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import SettingRow from '../../../components/fields/SettingRow.vue';
import PanelSection from '../../../components/PanelSection.vue';
import { ANGLE_SETS, anglesOf } from '../../../editing/coordinates.ts';
import { setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useAngleSet } from './use-angle-set.ts';

const editor = useEditor();
const home = computed(() => homeOf(editor.design));
/** A chain's input that home leaves out stays as its joint is written. */
const resolved = computed(() => (editor.design.chain ? analysePose(editor.model).pose : {}));
const hint = computed(() =>
  isMachine(editor.model)
    ? 'The pose of the tool point when the machine is at rest.'
    : 'The value of each input when the machine is at rest.',
);
const toolHint = computed(() => {
  const what =
    'The point that poses place and rotations turn about, such as a focus or a seat, in the platform’s frame.';
  const followsLayout = editor.design.layout && !editor.design.home;
  return followsLayout ? what : `${what} Home places it too, so moving it moves the machine.`;
});
const toolAxes = computed(() => (editor.model.family.flat ? ['x', 'y'] : ['x', 'y', 'z']));

const writeHome = (pose: PoseSpec) => editor.setInDesign(['home'], pose);
const { angles, coordinates } = useAngleSet(
  () => home.value,
  (position, set) =>
    writeHome({
      ...position,
      ...anglesOf(editor.model.family, analysePose(editor.model).rotation, set),
    }),
);

const setHome = (coordinate: Coordinate) => (value?: Formula) =>
  writeHome(setIn(home.value, [coordinate], value));

const setTool = (axis: number) => (value?: Formula) => {
  const tool = (editor.design.tool ?? toolAxes.value.map(() => 0)).with(axis, value ?? 0);
  return editor.setInDesign(['tool'], tool.every((each) => each === 0) ? undefined : tool);
};
</script>

<template>
  <PanelSection title="Home" :hint>
    <SegmentedControl
      v-if="editor.model.family.tiltCoordinates"
      v-model="angles"
      label="Angles of home"
      :options="ANGLE_SETS"
    />
    <SettingRow v-for="name in coordinates" :key="name" :label="capitalized(name)">
      <NumberField
        :placeholder="formatNumber(resolved[name] ?? 0)"
        :label="`Home ${name}`"
        :value="home[name]"
        :unit="unitLabel(quantityOf(name), editor.units)"
        :parameters="editor.model.parameters"
        :commit="setHome(name)"
        :clear="setHome(name)"
      />
    </SettingRow>
  </PanelSection>
  <PanelSection
    v-if="editor.model.family.legCount > 0 && translates(editor.model.family)"
    title="Tool point"
    :hint="toolHint"
  >
    <SettingRow v-for="(name, axis) in toolAxes" :key="name" :label="capitalized(name)">
      <NumberField
        placeholder="0"
        :label="`Tool ${name}`"
        :value="editor.design.tool?.[axis]"
        :unit="unitLabel('length', editor.units)"
        :parameters="editor.model.parameters"
        :commit="setTool(axis)"
        :clear="setTool(axis)"
      />
    </SettingRow>
  </PanelSection>
</template>
