<script setup lang="ts">
/** Singularity loci in a plane of poses. */
import type { SingularLocus } from '../../../../core/singularity/singularities.ts';
import ChartFrame from '../../../charts/ChartFrame.vue';
import type { EChartsType } from '../../../charts/echarts.ts';
import type { Look } from '../../../charts/options/common.ts';
import { useFiles } from '../../../stores/files.ts';
import { lociOption, lociTable, type LociData } from './loci-option.ts';

const props = defineProps<LociData & { title: string }>();
/** A click beside a singular curve picks a point of it, and names its locus. */
const emit = defineEmits<{ pick: [point: number[], locus?: SingularLocus] }>();
const files = useFiles();

const SNAP_PIXELS = 10;

const option = (look: Look) => lociOption(props, look);
const table = () => lociTable(props);

function pick(clicked: number[], perPixel: number[]): void {
  let nearest: [number[], SingularLocus?] = [clicked];
  let least = SNAP_PIXELS;
  for (const locus of props.slice.loci.filter(({ kind }) => kind !== 'limits')) {
    for (const point of locus.curves?.flat() ?? []) {
      const pixels = Math.hypot(...point.map((value, i) => (value - clicked[i]) / perPixel[i]));
      if (pixels < least) [least, nearest] = [pixels, [point, locus]];
    }
  }
  emit('pick', ...nearest);
}

function listen(chart: EChartsType): void {
  chart.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!chart.containPixel('grid', [offsetX, offsetY])) return;
    const clicked = chart.convertFromPixel('grid', [offsetX, offsetY]);
    const beside = chart.convertFromPixel('grid', [offsetX + 1, offsetY + 1]);
    pick(
      clicked,
      beside.map((value, i) => value - clicked[i]),
    );
  });
}
</script>

<template>
  <ChartFrame
    :title
    summary="Curves on which the machine is singular."
    :option
    :table
    @ready="listen"
    @save="files.saveExport"
  />
</template>
