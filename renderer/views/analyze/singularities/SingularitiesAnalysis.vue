<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { drawMachine } from '../../../../core/analysis/drawing.ts';
import { allModes, modeName, modeOf } from '../../../../core/mechanisms/working-modes.ts';
import type { Model } from '../../../../core/project/model.ts';
import { resolveMachine } from '../../../../core/project/resolve/design.ts';
import type { Coordinate, Pose } from '../../../../core/project/types.ts';
import { classifyPose, displace, snapToLocus } from '../../../../core/singularity/at-pose.ts';
import { hasPolynomial } from '../../../../core/singularity/polynomial.ts';
import { defaultSlice, type SingularLocus } from '../../../../core/singularity/singularities.ts';
import { adoptMode } from '../../../../core/survey/modes.ts';
import { isolate, type Range } from '../../../../core/survey/survey.ts';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import { MachineScene } from '../../../components/on-demand.ts';
import { axesIn, only } from '../../../editing/coordinates.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import AnalysisSetting from '../frame/AnalysisSetting.vue';
import { describePose } from '../frame/labels.ts';
import PlaneSettings from '../frame/PlaneSettings.vue';
import { useJob } from '../frame/use-job.ts';
import { spellMode } from '../modes/spell-mode.ts';
import LociChart from './LociChart.vue';
import PolynomialTable from './PolynomialTable.vue';
import PoseKind from './PoseKind.vue';
import SurfaceScene from './SurfaceScene.vue';
import { useSway } from './use-sway.ts';

const PAGES = [
  { value: 'loci', label: 'Loci' },
  { value: 'polynomial', label: 'Polynomial' },
] as const;
/** More curves than these could not be told apart. */
const MOST_MODES_AT_ONCE = 8;
/** In radians, or characteristic lengths: small enough for the actuators to seem still. */
const SWAY = 0.1;

const editor = useEditor();
const pose = usePose();
const { remember } = useAnalysis();

const page = remember<'loci' | 'polynomial'>('singularities page', () => 'loci');
const chosen = remember<Coordinate[]>('singularities plane', () => []);
const ranges = remember<Partial<Record<Coordinate, Range>>>('singularities ranges', () => ({}));
const wantedMode = remember('singularities mode', () => '');
const wantedDepth = remember('singularities depth', () => '');
/** Among all modes, that of the curve that was clicked last. */
const pickedMode = ref('');

const ownMode = computed(() => modeName(modeOf(editor.design)));
const modeOptions = computed(() => {
  const modes = allModes(ownMode.value.length).map(modeName);
  const options = modes.map((value) => {
    return { value, label: spellMode(value) + (value === ownMode.value ? ' (own)' : '') };
  });
  return modes.length > MOST_MODES_AT_ONCE ? options : [...options, { value: 'all', label: 'All' }];
});
const mode = computed(() =>
  modeOptions.value.some(({ value }) => value === wantedMode.value)
    ? wantedMode.value
    : ownMode.value,
);
const shownMode = computed(() => {
  if (mode.value !== 'all') return mode.value;
  return pickedMode.value.length === ownMode.value.length ? pickedMode.value : ownMode.value;
});
const model = computed(() => {
  if (shownMode.value === ownMode.value) return editor.model as Model;
  const project = adoptMode(isolate(editor.project, editor.design.name), shownMode.value);
  return resolveMachine(project, project.designs[0]);
});

const coordinates = computed(() => Object.keys(pose.pose) as Coordinate[]);
const plane = computed(() => {
  const names = chosen.value.filter((name) => coordinates.value.includes(name));
  return names.length === 2 ? names : defaultSlice(coordinates.value);
});
const heldBeside = (slice: Coordinate[]) =>
  only(
    pose.pose,
    coordinates.value.filter((name) => !slice.includes(name)),
  );
const home = computed<Pose>(() =>
  Object.fromEntries(axesIn(editor.model, pose.angles).map((axis) => [axis.coordinate, axis.home])),
);

/** The slice's own coordinates are left at home, so that moving within it asks for nothing new. */
const optionsFor = (slice: Coordinate[], modes: string[] | 'all') => ({
  slice,
  modes,
  ranges: only(ranges.value, slice),
  at: { ...home.value, ...heldBeside(slice) },
});
const job = useJob('singularities', () =>
  optionsFor(plane.value, mode.value === 'all' ? 'all' : [mode.value]),
);

/** A third coordinate makes a surface of the plane's curves. */
const depths = computed(() => coordinates.value.filter((name) => !plane.value.includes(name)));
const depth = computed(() => depths.value.find((name) => name === wantedDepth.value));
const solid = useJob(
  'singularities',
  () => {
    const slice = coordinates.value.filter((n) => n === depth.value || plane.value.includes(n));
    return depth.value ? optionsFor(slice, [shownMode.value]) : null;
  },
  { id: 'singular surface' },
);
const surfaceNote = computed(() => {
  if (!depth.value) return '';
  if (solid.isRunning) return 'Drawing…';
  const hasParallel = solid.result?.loci.at(0)?.surface?.triangles.length;
  return solid.failure || (hasParallel ? '' : 'No parallel locus found');
});

const found = computed(() => classifyPose(model.value, pose.pose));
const isPlaying = ref(false);
const sway = useSway(isPlaying);
const drawing = computed(() => {
  const motion = isPlaying.value && found.value?.weakestMotion;
  const at = motion ? displace(model.value, pose.pose, motion, SWAY * sway.value) : pose.pose;
  return drawMachine(model.value, at);
});
const slips = computed(() => found.value?.kind === 'parallel' || found.value?.kind === 'combined');
watch(slips, (now) => {
  isPlaying.value = now && !window.matchMedia('(prefers-reduced-motion: reduce)').matches;
});

const marker = computed(() => {
  const [x, y] = job.result?.axes.map(({ coordinate }) => pose.pose[coordinate]) ?? [];
  return x === undefined || y === undefined ? undefined : ([x, y] as [number, number]);
});
const title = computed(() => {
  const names = job.result?.axes.map(({ coordinate }) => coordinate) ?? [];
  const held = Object.entries(job.result?.at ?? {}).filter(
    ([name]) => !names.some((n) => n === name),
  );
  return `Singularities at ${describePose(Object.fromEntries(held), editor.units)}`;
});
const hint = computed(() =>
  job.result?.loci.some(({ kind, curves }) => kind === 'parallel' && curves?.length)
    ? 'Click a curve to put the machine on it. The sliders move the plane.'
    : 'No parallel locus was found in this plane. The sliders move it.',
);

const plottedRange = (name: Coordinate) =>
  job.result?.axes.find(({ coordinate }) => coordinate === name)?.range;

function pick(point: number[], locus?: SingularLocus): void {
  const { at = {}, axes = [] } = job.result ?? {};
  const [target, spans]: Pose[] = [{ ...at }, {}];
  axes.forEach(({ coordinate, range }, i) => {
    target[coordinate] = point[i];
    spans[coordinate] = range[1] - range[0];
  });
  if (locus?.mode) pickedMode.value = locus.mode;
  const leg = locus?.kind === 'serial' ? locus.leg : undefined;
  pose.moveTo(locus ? snapToLocus(model.value, target, spans, leg) : target);
}
</script>

<template>
  <AnalysisFrame :job>
    <template v-if="hasPolynomial(model.machine)" #actions>
      <SegmentedControl v-model="page" label="What to show" :options="PAGES" />
    </template>
    <template #settings>
      <PlaneSettings
        v-model:ranges="ranges"
        :plane
        :coordinates
        :plotted-range
        reset-label="Reset the ranges"
        @choose="chosen = $event"
      />
      <AnalysisSetting v-if="ownMode" label="Working mode">
        <SelectField
          label="Working mode"
          :value="mode"
          :options="modeOptions"
          :commit="(value) => void (wantedMode = value)"
        />
      </AnalysisSetting>
    </template>

    <PolynomialTable
      v-if="page === 'polynomial' && job.result?.polynomial"
      :model
      :slice="job.result"
      :polynomial="job.result.polynomial"
    />
    <template v-else-if="job.result">
      <div v-if="depth" class="stage grow"><SurfaceScene :drawing :slice="solid.result" /></div>
      <div v-else class="grow analysis-chart">
        <LociChart :title :slice="job.result" :marker @pick="pick" />
      </div>
      <div class="row analysis-footer">
        <p class="grow clip hint">
          {{ depth ? 'Parallel loci are red, and serial ones grey. Drag to turn them.' : hint }}
        </p>
        <span class="hint" role="status">{{ surfaceNote }}</span>
        <SelectField
          class="depth"
          label="Third coordinate, for a surface"
          :value="depth ?? ''"
          :options="[
            { value: '', label: 'No surface' },
            ...depths.map((value) => ({ value, label: `Surface along ${value}` })),
          ]"
          :commit="(value) => void (wantedDepth = value)"
        />
      </div>
    </template>
    <PoseKind
      v-model="isPlaying"
      :found
      :other-mode="shownMode === ownMode ? undefined : shownMode"
    />

    <template #machine>
      <MachineScene :drawing :label="`Model of ${editor.design.name}`" />
    </template>
  </AnalysisFrame>
</template>

<style scoped>
.depth {
  flex: none;
  width: auto;
}
</style>
