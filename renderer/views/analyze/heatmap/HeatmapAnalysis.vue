<script setup lang="ts">
import { SearchX } from 'lucide-vue-next';
import { computed } from 'vue';
import { NO_FORCE } from '../../../../core/analysis/metrics/figures.ts';
import type { Coordinate, Pose } from '../../../../core/project/types.ts';
import { defaultPlane, extremesOf, type HeatmapOptions } from '../../../../core/survey/heatmap.ts';
import type { Range } from '../../../../core/survey/survey.ts';
import { capitalized } from '../../../../core/words.ts';
import EmptyState from '../../../components/EmptyState.vue';
import SegmentedControl from '../../../components/fields/SegmentedControl.vue';
import { axesIn, only } from '../../../editing/coordinates.ts';
import { useAnalysis } from '../../../stores/analysis.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import AnalysisFrame from '../frame/AnalysisFrame.vue';
import { describePose } from '../frame/labels.ts';
import PlaneSettings from '../frame/PlaneSettings.vue';
import { useJob } from '../frame/use-job.ts';
import { FIGURES, type Figure } from './figures.ts';
import PoseHeatMap from './PoseHeatMap.vue';

const editor = useEditor();
const pose = usePose();
const { remember } = useAnalysis();

const figure = remember<Figure>('heatmap figure', () => 'dexterity');
const chosen = remember<Coordinate[]>('heatmap plane', () => []);
const ranges = remember<NonNullable<HeatmapOptions['ranges']>>('heatmap ranges', () => ({}));

const coordinates = computed(() => Object.keys(pose.pose) as Coordinate[]);
const plane = computed<[Coordinate, Coordinate]>(() => {
  const [across, up] = chosen.value.filter((name) => coordinates.value.includes(name));
  return up ? [across, up] : defaultPlane(coordinates.value);
});
const held = computed(() => coordinates.value.filter((name) => !plane.value.includes(name)));

/** The plane's own coordinates are left at home, so that moving within it asks for nothing new. */
const home = computed<Pose>(() =>
  Object.fromEntries(axesIn(editor.model, pose.angles).map((axis) => [axis.coordinate, axis.home])),
);

const job = useJob('heatmap', () => ({
  plane: plane.value,
  ranges: only(ranges.value, plane.value),
  at: { ...home.value, ...only(pose.pose, held.value) },
}));

const extremes = computed(() => job.result && extremesOf(job.result, job.result[figure.value]));
const isReached = computed(() => job.result?.dexterity.flat().some((value) => value !== null));

function plottedRange(name: Coordinate): Range | undefined {
  const values = job.result?.axes.find(({ coordinate }) => coordinate === name)?.values;
  return values && [values[0], values[values.length - 1]];
}

function startOver(): void {
  ranges.value = {};
  pose.goHome();
}
</script>

<template>
  <AnalysisFrame :job>
    <template #actions>
      <SegmentedControl v-model="figure" label="Figure to map" :options="FIGURES" />
    </template>
    <template #settings>
      <PlaneSettings
        v-model:ranges="ranges"
        :plane
        :coordinates
        :plotted-range
        reset-label="Fit the ranges to what it reaches"
        @choose="chosen = $event"
      />
    </template>

    <template v-if="job.result && extremes">
      <div class="grow analysis-chart">
        <PoseHeatMap
          :title="`${capitalized(figure)} at ${describePose(job.result.at, editor.units)}`"
          :map="job.result"
          :figure
          :pose="pose.pose"
          @pick="pose.moveTo"
        />
      </div>
      <div class="row analysis-footer">
        <p class="grow hint">
          Click to move the machine; the sliders move the plane. Blank is out of reach.
        </p>
        <button class="button quiet figure" @click="pose.moveTo(extremes.least.pose)">
          Least {{ extremes.least.value.toFixed(3) }}
        </button>
        <button class="button quiet figure" @click="pose.moveTo(extremes.greatest.pose)">
          Greatest {{ extremes.greatest.value.toFixed(3) }}
        </button>
      </div>
    </template>
    <EmptyState v-else-if="isReached" :icon="SearchX" title="Transmission has no meaning here">
      <p class="muted">{{ NO_FORCE }} Map its dexterity instead.</p>
    </EmptyState>
    <EmptyState v-else :icon="SearchX" title="Nothing in this plane is within reach">
      <p class="muted">
        Move the plane with the {{ held.join(', ') }} {{ held.length > 1 ? 'sliders' : 'slider' }},
        or widen its ranges.
      </p>
      <template #actions>
        <button class="button" @click="startOver">Map the plane through home</button>
      </template>
    </EmptyState>
  </AnalysisFrame>
</template>
