<script setup lang="ts">
import { Copy, Download } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { safeFileName } from '../../../core/exchange/file-name.ts';
import { FORMATS } from '../../../core/exchange/formats.ts';
import { resolveDesign } from '../../../core/project/resolve.ts';
import EmptyState from '../../components/EmptyState.vue';
import PanelSection from '../../components/PanelSection.vue';
import { useEvaluations } from '../../evaluation/use-evaluations.ts';
import { useProofs } from '../../evaluation/use-proofs.ts';
import { useEditor } from '../../stores/editor.ts';
import { useFiles } from '../../stores/files.ts';
import { useShell } from '../../stores/shell.ts';
import SheetPreview from './SheetPreview.vue';

const editor = useEditor();
const files = useFiles();
const shell = useShell();
const chosenNames = ref([editor.design.name]);
const chosenFormat = ref('');
const withProof = ref(false);

const designs = computed(() =>
  editor.project.designs.filter(({ name }) => chosenNames.value.includes(name)),
);
const models = computed(() => designs.value.map((each) => resolveDesign(editor.project, each)));
const formats = computed(() =>
  Object.values(FORMATS).filter((each) => models.value.every((model) => each.suits(model))),
);
const format = computed(
  () => formats.value.find(({ id }) => id === chosenFormat.value) ?? formats.value[0],
);
const { evaluations, failure } = useEvaluations(() => designs.value);
const { proofs, failure: proofFailure } = useProofs(() => (withProof.value ? designs.value : []));

const name = computed(() => {
  const stem =
    designs.value.length === 1 ? `${files.title} - ${designs.value[0].name}` : files.title;
  return safeFileName(stem, format.value.extension);
});
const content = computed(() => {
  if (withProof.value && !proofs.value) return '';
  const entries = evaluations.value?.map((evaluation, index) => ({
    evaluation: { ...evaluation, proof: proofs.value?.[index] },
    design: designs.value[index],
    model: models.value[index],
  }));
  return entries?.length ? format.value.write(entries) : '';
});

const save = () => files.saveExport({ name: name.value, content: content.value, encoding: 'utf8' });

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(content.value);
    shell.announce('Copied to the clipboard');
  } catch (error) {
    shell.report('The text was not copied', error);
  }
}
</script>

<template>
  <div class="view">
    <div class="scroll">
      <PanelSection title="Designs to export">
        <div>
          <label v-for="design in editor.project.designs" :key="design.name" class="choice">
            <input v-model="chosenNames" type="checkbox" :value="design.name" />
            <span class="clip">{{ design.name }}</span>
          </label>
        </div>
      </PanelSection>
      <PanelSection title="Proof">
        <label class="choice">
          <input v-model="withProof" type="checkbox" /> Include the verdict on the task
        </label>
      </PanelSection>
      <PanelSection title="Format">
        <label v-for="{ id, label, description } in formats" :key="id" class="option">
          <input
            type="radio"
            name="format"
            :checked="id === format.id"
            @change="chosenFormat = id"
          />
          <span class="label">{{ label }}</span>
          <span class="hint">{{ description }}</span>
        </label>
      </PanelSection>
    </div>

    <EmptyState v-if="designs.length === 0" :icon="Download" title="Tick a design to export" />
    <div v-else class="column">
      <div class="toolbar">
        <h2 class="grow clip">{{ name }}</h2>
        <button class="button" :disabled="!content" @click="copy">
          <Copy aria-hidden="true" /> Copy
        </button>
        <button class="button primary" :disabled="!content" @click="save">
          <Download aria-hidden="true" /> Save the file
        </button>
      </div>
      <p v-if="failure || proofFailure" class="problem" role="alert">
        {{ failure || proofFailure }}
      </p>
      <section v-else class="scroll preview" aria-label="Preview" tabindex="0">
        <SheetPreview v-if="content && format.mediaType.startsWith('text/csv')" :text="content" />
        <pre v-else>{{ content || 'Evaluating the designs…' }}</pre>
      </section>
    </div>
  </div>
</template>

<style scoped>
.label {
  font-weight: 500;
}

.preview {
  background: var(--surface-sunken);
}

pre {
  padding: var(--space-3) var(--space-4);
  font: var(--text-sm) / 1.6 var(--font-mono);
}
</style>
