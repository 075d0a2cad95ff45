<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import { drawMachine } from '../../../../core/analysis/drawing.ts';
import { inMode } from '../../../../core/mechanisms/working-modes.ts';
import { resolveDesign } from '../../../../core/project/resolve/design.ts';
import { signsOf, type WorkingMode } from '../../../../core/survey/modes.ts';
import { unlessRefused } from '../../../editing/entry.ts';
import MachinePicture from '../../../scene/MachinePicture.vue';
import { useEditor } from '../../../stores/editor.ts';
import { spellMode } from './spell-mode.ts';

const props = defineProps<{
  mode: WorkingMode;
  figures: { label: string; value: string; note: string }[];
  isCurrent: boolean;
  isTried: boolean;
}>();
const emit = defineEmits<{ try: []; adopt: [] }>();

const editor = useEditor();
const card = useTemplateRef('card');
/** A hexapod has 64 modes, so only the pictures that come into sight are drawn. */
const wasSeen = ref(false);
const observer = new IntersectionObserver((entries) => {
  wasSeen.value ||= entries.some((entry) => entry.isIntersecting);
});
onMounted(() => card.value && observer.observe(card.value));
onBeforeUnmount(() => observer.disconnect());

const name = computed(() => spellMode(props.mode.name));
const drawing = computed(() =>
  unlessRefused(() => {
    const design = inMode(editor.design, signsOf(editor.design, props.mode.name));
    return drawMachine(resolveDesign(editor.project, design));
  }),
);
</script>

<template>
  <li ref="card" class="picture-card" :data-mode="mode.name">
    <button
      class="stage"
      :aria-label="`Try mode ${name}`"
      :aria-pressed="isTried"
      @click="emit('try')"
    >
      <MachinePicture v-if="wasSeen && drawing" :drawing :label="`Mode ${name} at home`" />
      <span v-if="!mode.reachesHome" class="badge danger">Home out of reach</span>
    </button>
    <div class="row heading">
      <h3 class="grow figure">{{ name }}</h3>
      <span v-if="isCurrent" class="badge success">In use</span>
      <button v-else class="button quiet" :aria-label="`Adopt mode ${name}`" @click="emit('adopt')">
        Adopt
      </button>
    </div>
    <dl>
      <div v-for="{ label, value, note } in figures" :key="label" class="row">
        <dt class="grow clip hint">{{ label }}</dt>
        <dd class="figure clip" :title="`${value} ${note}`">
          {{ value }} <span v-if="note" class="hint">{{ note }}</span>
        </dd>
      </div>
    </dl>
  </li>
</template>

<style scoped>
.heading {
  height: 30px;
  padding: 0 var(--space-1) 0 var(--space-2);
}

h3 {
  font-size: var(--text-md);
  letter-spacing: 0.1em;
}

dl {
  padding: 0 var(--space-2) var(--space-2);
}

dl .row {
  gap: var(--space-1);
}

dl .row:first-child {
  display: block;
  margin-bottom: 2px;
}

dl .row:first-child dd {
  font-size: var(--text-md);
  font-weight: 600;
}
</style>
