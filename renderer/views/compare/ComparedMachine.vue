<script setup lang="ts">
import { computed } from 'vue';
import { drawMachine } from '../../../core/analysis/drawing.ts';
import { analysePose, describeBlockage } from '../../../core/analysis/pose.ts';
import type { AnyModel } from '../../../core/project/model.ts';
import type { Pose } from '../../../core/project/types.ts';
import { describeProof, verdictOf } from '../../../core/proof/verdict.ts';
import { MachineScene } from '../../components/on-demand.ts';
import VerdictBadge from '../../components/VerdictBadge.vue';
import { useProofs } from '../../evaluation/use-proofs.ts';
import type { CameraLink } from '../../scene/camera-link.ts';
import { useComparison } from '../../stores/comparison.ts';
import { useEditor } from '../../stores/editor.ts';

const props = defineProps<{ model: AnyModel; pose: Pose; link: CameraLink; index: number }>();
const compared = useComparison();

const editor = useEditor();
const { proofs, failure } = useProofs(() =>
  editor.project.designs.filter(({ name }) => name === props.model.name),
);
const proof = computed(() => proofs.value?.at(0));
const drawing = computed(() => drawMachine(props.model, props.pose));
const blockage = computed(() => analysePose(props.model, props.pose).blockedBy.at(0));
</script>

<template>
  <div class="column machine">
    <div class="stage grow">
      <MachineScene compact :drawing :link :label="`Model of ${model.name}`" />
      <VerdictBadge
        v-if="proof"
        class="verdict"
        :verdict="verdictOf(proof)"
        :title="describeProof(proof).join('\n')"
      >
        Task {{ verdictOf(proof) }}
      </VerdictBadge>
      <span v-else-if="failure" class="badge verdict" :title="failure">No proof</span>
      <p v-if="blockage" class="problem">{{ describeBlockage(blockage, model.units) }}</p>
    </div>
    <div class="caption">
      <div class="row">
        <span class="swatch" :style="{ background: `var(--series-${index + 1})` }" />
        <h2 class="clip" :title="model.name">{{ model.name }}</h2>
      </div>
      <p class="hint clip">
        {{ model.family.label }}<template v-if="index === compared.baseline">, reference</template>
      </p>
    </div>
  </div>
</template>

<style scoped>
.machine {
  border-left: 1px solid var(--border);
}

.problem {
  position: absolute;
  inset: auto var(--space-1) var(--space-1);
}

.verdict {
  position: absolute;
  inset: var(--space-2) auto auto var(--space-2);
}

.caption {
  padding: 6px var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
