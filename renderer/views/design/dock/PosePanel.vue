<script setup lang="ts">
import { formatNumber, unitLabel } from '../../../../core/format.ts';
import PoseSlider from '../../../components/PoseSlider.vue';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import ActuatorBars from './ActuatorBars.vue';

const editor = useEditor();
const pose = usePose();

const describe = (reach: [number, number] | null) =>
  reach ? reach.map((end) => formatNumber(end, 3)).join(' to ') : 'none';
</script>

<template>
  <div class="pose">
    <div class="sliders">
      <p class="row hint">
        <span class="grow">Coordinate</span>
        <span>Reachable span</span>
      </p>
      <PoseSlider
        v-for="axis in pose.axes"
        :key="axis.coordinate"
        :coordinate="axis.coordinate"
        :value="axis.value"
        :span="axis.span"
        :reach="axis.reach"
        :unit="unitLabel(axis.quantity, editor.units)"
        @move="pose.move(axis.coordinate, $event)"
      >
        <span class="hint figure reach">{{ describe(axis.reach) }}</span>
      </PoseSlider>
    </div>
    <ActuatorBars />
  </div>
</template>

<style scoped>
.pose {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 3fr);
  align-items: start;
  gap: var(--space-5);
  padding: var(--space-2) var(--space-3) var(--space-3);
}

.sliders {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}

.reach {
  flex: 0 0 84px;
  text-align: right;
}
</style>
