<script setup lang="ts">
import { Copy, Download, Printer } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { formatsFor } from '../../../core/exchange/export-designs.ts';
import {
  cutsPlates,
  type PlateSizes,
  provesByDefault,
} from '../../../core/exchange/export-format.ts';
import { safeFileName } from '../../../core/exchange/file-name.ts';
import { unitLabel } from '../../../core/format.ts';
import { unitsOf } from '../../../core/project/designs.ts';
import { resolveDesign } from '../../../core/project/resolve/design.ts';
import type { Formula } from '../../../core/project/types.ts';
import EmptyState from '../../components/EmptyState.vue';
import NumberField from '../../components/fields/NumberField.vue';
import { hasRefusedEntry } from '../../components/fields/refused-entries.ts';
import SelectField from '../../components/fields/SelectField.vue';
import SettingRow from '../../components/fields/SettingRow.vue';
import PanelSection from '../../components/PanelSection.vue';
import { call } from '../../connection/host.ts';
import type { Refusal } from '../../editing/entry.ts';
import { useEditor } from '../../stores/editor.ts';
import { useExportSettings } from '../../stores/export.ts';
import { useFiles } from '../../stores/files.ts';
import { useShell } from '../../stores/shell.ts';
import FilePreview from './FilePreview.vue';
import FormatList from './FormatList.vue';
import { downloadOf, zipOf } from './save.ts';
import { useExport } from './use-export.ts';

const SIZE_LABELS = { hole: 'Hole diameter', margin: 'Edge margin' };

const editor = useEditor();
const files = useFiles();
const shell = useShell();
const settings = useExportSettings();
const chosenNames = ref([editor.design.name]);
const chosenFile = ref('');
const preview = ref<{ print(): void }>();

const subjects = computed(() =>
  editor.project.designs
    .filter(({ name }) => chosenNames.value.includes(name))
    .map((design) => ({ design, model: resolveDesign(editor.project, design) })),
);
const models = computed(() => subjects.value.map(({ model }) => model));
const formats = computed(() => formatsFor(models.value));
const format = computed(
  () => formats.value.find(({ id }) => id === settings.format) ?? formats.value[0],
);
const withProof = computed({
  get: () => settings.withProof[format.value.id] ?? provesByDefault(format.value),
  set: (wanted) => (settings.withProof[format.value.id] = wanted),
});
const choice = computed(() => ({
  format: format.value,
  subjects: subjects.value,
  withProof: withProof.value,
  sizes: cutsPlates(format.value) ? { ...settings.sizes } : {},
}));
const { written, failure, activity } = useExport(() => choice.value);

const all = computed(() => written.value?.map(({ file }) => file) ?? []);
const current = computed(
  () => written.value?.find(({ file }) => file.name === chosenFile.value) ?? written.value?.at(0),
);
const fileChoices = computed(() => all.value.map(({ name }) => ({ value: name, label: name })));
const text = computed(() => {
  const content = current.value?.file.content;
  return typeof content === 'string' ? content : '';
});
const isDesktop = computed(() => files.host?.shell === 'desktop');

function setSize(name: keyof PlateSizes, value?: Formula): Refusal {
  if (typeof value === 'string' || (value !== undefined && value <= 0))
    return 'Give a number above 0.';
  settings.sizes[name] = value;
  return null;
}

async function save(): Promise<void> {
  const file = current.value?.file;
  if (file) await files.saveExport(downloadOf(file.name, file.content));
}

async function saveAll(): Promise<void> {
  const name = safeFileName(`${files.title} - ${format.value.label}`, 'zip');
  await files.saveExport(downloadOf(name, await zipOf(all.value)));
}

async function print(): Promise<void> {
  if (!isDesktop.value) return preview.value?.print();
  try {
    const result = await call('savePdf', { name: all.value[0].name, html: text.value });
    if (result.status === 'saved') shell.announce(`Saved ${result.file.name}`);
  } catch (error) {
    shell.report('The PDF was not saved', error);
  }
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text.value);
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
      <FormatList
        :formats="formats"
        :chosen="format"
        :models="models"
        @choose="settings.format = $event"
      />
    </div>

    <EmptyState v-if="subjects.length === 0" :icon="Download" title="Tick a design to export" />
    <div v-else class="column">
      <div class="toolbar">
        <div v-if="current && all.length > 1" class="grow">
          <SelectField
            class="files"
            label="File to show"
            :value="current.file.name"
            :options="fileChoices"
            :commit="(name) => void (chosenFile = name)"
          />
        </div>
        <h2 v-else class="grow clip">{{ current?.file.name ?? format.label }}</h2>
        <button
          v-if="format.extension === 'html'"
          class="button"
          :disabled="!current"
          @click="print"
        >
          <Printer aria-hidden="true" /> {{ isDesktop ? 'Save as PDF' : 'Print' }}
        </button>
        <button v-else class="button" :disabled="!text || hasRefusedEntry" @click="copy">
          <Copy aria-hidden="true" /> Copy
        </button>
        <button v-if="all.length > 1" class="button" :disabled="hasRefusedEntry" @click="saveAll">
          <Download aria-hidden="true" /> Save all {{ all.length }} as ZIP
        </button>
        <button class="button primary" :disabled="!current || hasRefusedEntry" @click="save">
          <Download aria-hidden="true" /> Save the file
        </button>
      </div>
      <div class="row settings">
        <p class="grow hint">{{ format.description }}</p>
        <label v-if="format.holds === 'results'" class="choice">
          <input v-model="withProof" type="checkbox" /> Include the verdict on the task
        </label>
        <template v-if="cutsPlates(format)">
          <SettingRow v-for="(label, name) in SIZE_LABELS" :key="name" :label="label">
            <NumberField
              :label="label"
              :value="settings.sizes[name]"
              :unit="unitLabel('length', unitsOf(editor.project))"
              placeholder="auto"
              :commit="(value) => setSize(name, value)"
              :clear="() => setSize(name)"
            />
          </SettingRow>
        </template>
      </div>
      <p v-if="failure" class="problem message" role="alert">{{ failure }}</p>
      <FilePreview v-else-if="current" ref="preview" :file="current.shown" />
      <p v-else class="hint message" role="status">{{ activity }}</p>
    </div>
  </div>
</template>

<style scoped>
.files {
  max-width: 420px;
}

.settings {
  flex: none;
  gap: var(--space-4);
  min-height: 44px;
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--border);
}

.settings :deep(.setting) {
  grid-template-columns: auto 90px;
}

.message {
  padding: var(--space-3);
}
</style>
