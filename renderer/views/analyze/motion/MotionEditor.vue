<script setup lang="ts">
import { Trash2, X } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { unitLabel } from '../../../../core/format.ts';
import { tableCurves } from '../../../../core/motion/table-curves.ts';
import { quantityOf } from '../../../../core/project/coordinates.ts';
import { startsAtRest } from '../../../../core/project/resolve/motion.ts';
import type { Coordinate, Formula, MotionSpec } from '../../../../core/project/types.ts';
import CheckField from '../../../components/fields/CheckField.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import IconButton from '../../../components/IconButton.vue';
import { useEditor } from '../../../stores/editor.ts';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import PoseGrid from './PoseGrid.vue';
import { circleIn, planesOf, SHAPES } from './starters.ts';
import TableDialog from './TableDialog.vue';
import { useMotion } from './use-motion.ts';

const props = defineProps<{ spec: MotionSpec; coordinates: Coordinate[] }>();

const editor = useEditor();
const motion = useMotion();
const isEditingTable = ref(false);

const parameters = computed(() => editor.model.parameters);
const setter = (field: string) => (value: unknown) => motion.set([field], value);
const steered = computed(() => Object.keys(props.spec.steer ?? {}));

const planes = computed(() => {
  const own = props.spec.shape === 'circle' ? [props.spec.plane] : [];
  const names = [...planesOf(props.coordinates), ...own].map((plane) => plane.join(', '));
  return [...new Set(names)].map((name) => ({ value: name, label: name }));
});

function setPlane(names: string) {
  const { spec } = props;
  const plane = names.split(', ') as Coordinate[];
  const keepsRadius = spec.shape === 'circle' && quantityOf(spec.plane[0]) === quantityOf(plane[0]);
  return motion.set([], { ...spec, ...(keepsRadius ? { plane } : circleIn(editor.model, plane)) });
}

const frequencies = computed(() =>
  props.spec.shape === 'sine' ? [props.spec.frequency].flat() : [],
);

function setFrequencies(first: Formula, last?: Formula) {
  return motion.set(['frequency'], last === undefined ? first : [first, last]);
}

const tableSummary = computed(() => {
  const { spec } = props;
  if (spec.shape !== 'table') return '';
  const { poses, curves } = tableCurves(spec.csv, editor.units, startsAtRest(spec), []);
  return `${poses.toLocaleString('en-US')} poses of ${[...curves.keys()].join(', ')}`;
});
</script>

<template>
  <AnalysisSetting label="Shape">
    <SelectField
      label="Shape of the motion"
      :value="spec.shape"
      :options="SHAPES"
      :commit="motion.start"
    />
  </AnalysisSetting>
  <AnalysisSetting v-if="spec.shape === 'table'" :label="tableSummary">
    <button class="button" @click="isEditingTable = true">Paste or load a table…</button>
    <TableDialog
      v-if="isEditingTable"
      :csv="spec.csv"
      :commit="setter('csv')"
      @close="isEditingTable = false"
    />
  </AnalysisSetting>
  <AnalysisSetting v-else label="Duration">
    <NumberField
      label="Duration"
      unit="s"
      :value="spec.duration"
      :parameters
      :commit="setter('duration')"
    />
  </AnalysisSetting>
  <template v-if="spec.shape === 'circle'">
    <AnalysisSetting label="Plane">
      <SelectField
        label="Plane"
        :value="spec.plane.join(', ')"
        :options="planes"
        :commit="setPlane"
      />
    </AnalysisSetting>
    <AnalysisSetting label="Radius">
      <NumberField
        label="Radius"
        :unit="unitLabel(quantityOf(spec.plane[0]), editor.units)"
        :value="spec.radius"
        :parameters
        :commit="setter('radius')"
      />
    </AnalysisSetting>
  </template>
  <AnalysisSetting v-if="spec.shape === 'sine'" label="Frequency">
    <NumberField
      label="First frequency"
      unit="Hz"
      :value="frequencies[0]"
      :parameters
      :commit="(first) => setFrequencies(first, frequencies[1])"
    />
    <span class="hint">to</span>
    <NumberField
      label="Last frequency"
      unit="Hz"
      placeholder="same"
      :value="frequencies[1]"
      :parameters
      :commit="(last) => setFrequencies(frequencies[0], last)"
      :clear="() => setFrequencies(frequencies[0])"
    />
  </AnalysisSetting>
  <div class="row grow switches">
    <CheckField v-if="spec.shape !== 'sine'" :checked="startsAtRest(spec)" :commit="setter('rest')">
      From rest to rest
    </CheckField>
    <CheckField
      v-if="spec.shape === 'table'"
      :checked="motion.isRelative"
      :commit="setter('relative')"
    >
      Measured from home
    </CheckField>
    <button
      v-if="steered.length > 0"
      class="button"
      title="Drop the plan"
      @click="motion.set(['steer'], undefined)"
    >
      Planned {{ steered.join(', ') }} <X aria-label="Drop" />
    </button>
    <span class="grow" />
    <IconButton label="Remove the motion" :icon="Trash2" @click="motion.set([], undefined)" />
  </div>
  <PoseGrid v-if="spec.shape !== 'table'" :spec :coordinates />
</template>

<style scoped>
.switches {
  flex: 1 0 auto;
  gap: var(--space-3);
  height: var(--control-height);
}
</style>
