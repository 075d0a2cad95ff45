<script setup lang="ts">
import { computed } from 'vue';
import { formatQuantity } from '../../../../core/format.ts';
import type { ParasiticPoint } from '../../../../core/survey/parasitic-lines.ts';
import type { Parasitic } from '../../../../core/survey/parasitic.ts';
import LineChart from '../../../charts/LineChart.vue';
import type { LineSeries } from '../../../charts/options/line.ts';
import type { PlanePath } from '../../../charts/options/paths.ts';
import PathChart from '../../../charts/PathChart.vue';
import { anglesOf } from '../../../editing/coordinates.ts';
import { useEditor } from '../../../stores/editor.ts';
import { useFiles } from '../../../stores/files.ts';
import { usePose } from '../../../stores/pose.ts';
import { coordinateLabel } from '../frame/labels.ts';
import { nearestBy } from '../frame/nearest.ts';

const props = defineProps<{ result: Parasitic; along: 'azimuth' | 'tilt' }>();

const FOLLOWERS = { x: 'Position in x', y: 'Position in y', torsion: 'Torsion' } as const;
type Follower = keyof typeof FOLLOWERS;

const editor = useEditor();
const files = useFiles();
const pose = usePose();

const degrees = (angle: number) => formatQuantity(angle, 'angle', 'none', 4);
const rings = computed(() =>
  props.result.equalTilt.map(({ tilt, points }) => ({ name: `Tilt ${degrees(tilt)}`, points })),
);
const spokes = computed(() =>
  props.result.equalAzimuth.map(({ azimuth, points }) => {
    return { name: `Azimuth ${degrees(azimuth)}`, points, azimuth };
  }),
);
const allLines = computed(() => [...rings.value, ...spokes.value]);
/** There are colours for six lines, and in most tripods the other half turn repeats these. */
const plotted = computed(() =>
  props.along === 'azimuth'
    ? rings.value
    : spokes.value.filter(({ azimuth }) => azimuth >= 0 && azimuth < 180),
);

const paths = computed(() =>
  allLines.value.map((line): PlanePath => ({
    name: line.name,
    points: line.points.map(({ x, y }) => (x === null || y === null ? null : [x, y])),
    faint: !plotted.value.includes(line),
  })),
);
const charts = computed(() =>
  (Object.keys(FOLLOWERS) as Follower[]).map((follower) => ({
    follower,
    series: plotted.value.map(({ name, points }): LineSeries => ({
      name: name.split(' ')[1],
      points: points.map((point) => [point[props.along], point[follower]]),
    })),
  })),
);
const lean = computed(() => anglesOf(editor.model.family, pose.report.rotation, 'tilt'));
const eachOf = computed(() => (props.along === 'azimuth' ? 'tilt' : 'azimuth'));

function moveTo({ azimuth, tilt }: ParasiticPoint): void {
  pose.moveTo({ z: props.result.z, azimuth, tilt });
}

function pickOnLine(follower: Follower, x: number, y: number): void {
  const abreast = plotted.value.map(({ points }) => nearestBy(points, (at) => at[props.along] - x));
  moveTo(nearestBy(abreast, (point) => (point[follower] ?? Infinity) - y));
}
</script>

<template>
  <div class="grow charts">
    <PathChart
      :title="`Tool point at z ${formatQuantity(result.z, 'length', result.units)}`"
      :x-label="coordinateLabel('x', result.units)"
      :y-label="coordinateLabel('y', result.units)"
      :paths
      :marker="[pose.report.position[0], pose.report.position[1]]"
      @pick="(path, index) => moveTo(allLines[path].points[index])"
      @save="files.saveExport"
    />
    <LineChart
      v-for="{ follower, series } in charts"
      :key="follower"
      :title="`${FOLLOWERS[follower]} at each ${eachOf}`"
      :x-label="coordinateLabel(along, result.units)"
      :y-label="coordinateLabel(follower, result.units)"
      :series
      :marker="lean[along]"
      @pick="(x, y) => pickOnLine(follower, x, y)"
      @save="files.saveExport"
    />
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-4);
  min-height: 0;
  padding: var(--space-2) var(--space-3);
}
</style>
