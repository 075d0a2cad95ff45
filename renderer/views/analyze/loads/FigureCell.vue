<script setup lang="ts">
/** A figure with the leg that sets it. One that has a worst pose leads there. */
import { computed } from 'vue';
import type { LoadFigure } from '../../../../core/loads/sheet.ts';
import { loadText } from '../../../../core/loads/wording.ts';
import { usePose } from '../../../stores/pose.ts';

const props = defineProps<{ figure?: LoadFigure; text?: (figure: LoadFigure) => string }>();
const pose = usePose();
const written = computed(
  () => props.figure && (props.text?.(props.figure) ?? loadText(props.figure.value)),
);
</script>

<template>
  <td class="figure" :title="figure?.reason">
    <button
      v-if="figure?.witness"
      class="witness"
      :title="figure.reason ?? 'Show the pose'"
      @click="pose.moveTo(figure.witness)"
    >
      {{ written }}
    </button>
    <template v-else>{{ written }}</template>
    <span class="hint leg">{{ figure?.leg ? `leg ${figure.leg}` : '' }}</span>
  </td>
</template>

<style scoped>
td {
  white-space: nowrap;
}

.witness {
  color: var(--accent);
}

.witness:hover {
  text-decoration: underline;
}

.leg {
  display: inline-block;
  width: 32px;
}
</style>
