<script setup lang="ts">
import { Pause, Play } from 'lucide-vue-next';
import { evaluateFormula } from '../../../../core/expression/evaluate.ts';
import type { Formula } from '../../../../core/project/types.ts';
import FieldGroup from '../../../components/fields/FieldGroup.vue';
import NumberField from '../../../components/fields/NumberField.vue';
import RangeSlider from '../../../components/fields/RangeSlider.vue';
import SelectField from '../../../components/fields/SelectField.vue';
import IconButton from '../../../components/IconButton.vue';
import { refusalOf } from '../../../editing/entry.ts';
import type { Playback } from './use-playback.ts';

const props = defineProps<{ playback: Playback }>();

const SPEEDS = [0.02, 0.1, 0.25, 1, 4].map((value) => ({ value, label: `${value}×` }));

const commit = (entry: Formula) => refusalOf(() => props.playback.seek(evaluateFormula(entry, {})));
</script>

<template>
  <FieldGroup class="playback">
    <div class="row">
      <IconButton
        :label="playback.isPlaying ? 'Pause' : 'Play'"
        :icon="playback.isPlaying ? Pause : Play"
        @click="playback.toggle"
      />
      <RangeSlider
        label="Time slider"
        :value="playback.time"
        :range="playback.span"
        @slide="playback.seek"
      />
      <NumberField class="time" label="Time" unit="s" :value="playback.time" :commit />
      <SelectField
        class="speed"
        label="Playing speed"
        :value="playback.speed"
        :options="SPEEDS"
        :commit="playback.setSpeed"
      />
    </div>
  </FieldGroup>
</template>

<style scoped>
.playback {
  flex: none;
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
}

.time {
  flex: none;
  width: 76px;
}

.speed {
  flex: none;
  width: auto;
}
</style>
