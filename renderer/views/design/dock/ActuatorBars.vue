<script setup lang="ts">
import { computed } from 'vue';
import { describeActuators } from '../../../../core/analysis/pose.ts';
import { isChain } from '../../../../core/chain/model.ts';
import { formatNumber, unitLabel } from '../../../../core/format.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';

const HALF_TURN = 180;

const editor = useEditor();
const pose = usePose();

function isBlocked(index: number): boolean {
  const { model } = editor;
  if (!isChain(model)) return pose.drawing.legs[index]?.blocked ?? false;
  return pose.report.blockedBy.some(({ joint }) => joint === model.inputs[index].joint + 1);
}

const bars = computed(() =>
  describeActuators(editor.model).map(({ quantity, min, max }, index) => {
    const value = pose.report.actuators?.[index];
    const unit = unitLabel(quantity, editor.units);
    const extent = quantity === 'angle' ? HALF_TURN : 2 * pose.drawing.size;
    const [low, high] = [min ?? -extent, max ?? extent];
    const share = value === undefined ? 0 : (value - low) / (high - low || 1);
    const limits = [min, max].map((end) => (end === null ? 'no limit' : formatNumber(end)));
    return {
      number: index + 1,
      text: value === undefined ? '–' : formatNumber(value),
      unit,
      limits: `Limits: ${limits.join(' to ')}`,
      at: `${100 * Math.min(1, Math.max(0, share))}%`,
      closes: value !== undefined,
      blocked: isBlocked(index),
    };
  }),
);
</script>

<template>
  <div v-if="bars.length > 0">
    <p class="hint">Actuators, within their limits</p>
    <ul aria-label="Actuators">
      <li
        v-for="bar in bars"
        :key="bar.number"
        class="row"
        :class="{ blocked: bar.blocked }"
        :title="bar.limits"
      >
        <span class="figure">{{ bar.number }}</span>
        <span class="bar grow"><span v-if="bar.closes" :style="{ left: bar.at }" /></span>
        <span class="figure value">
          {{ bar.text }} <span class="hint">{{ bar.unit }}</span>
        </span>
      </li>
    </ul>
  </div>
</template>

<style scoped>
li {
  --marker: var(--accent);

  height: var(--control-height);
  margin-top: 2px;
}

.blocked {
  --marker: var(--danger);

  color: var(--danger);
}

.bar {
  position: relative;
  height: 8px;
  border-inline: 1px solid var(--text-muted);
  background: var(--surface-hover);
}

.bar span {
  position: absolute;
  top: -3px;
  width: 4px;
  height: 14px;
  border-radius: 2px;
  background: var(--marker);
  translate: -50%;
}

.value {
  flex: 0 0 74px;
  text-align: right;
}
</style>
