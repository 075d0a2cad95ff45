<script setup lang="ts">
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import { refusalOf, type Refusal } from '../../editing/entry.ts';
import { useFieldProblem } from './field-problem.ts';
import { enterText, useRefusedEntry } from './refused-entries.ts';

defineOptions({ inheritAttrs: false });

const props = defineProps<{
  label: string;
  text: string;
  /** Shown in place of the text while the field is not in use. */
  summary?: string;
  startsFocused?: boolean;
  commit: (typed: string) => Refusal;
}>();
const emit = defineEmits<{ done: [] }>();

const input = useTemplateRef<HTMLInputElement>('input');
const { problem, aria } = useFieldProblem();
/** What was typed and not yet accepted. A refused entry stays, to be mended. */
const typed = ref<string | null>(null);
const focused = ref(false);
const shown = computed(
  () => typed.value ?? (focused.value ? props.text : (props.summary ?? props.text)),
);

function revert(): void {
  typed.value = null;
  problem.value = null;
}

function submit(): void {
  const entry = typed.value;
  if (entry !== null) problem.value = enterText(() => refusalOf(() => props.commit(entry)));
  if (problem.value) return;
  typed.value = null;
  emit('done');
}

function cancel(event: KeyboardEvent): void {
  // Or the same Esc would close a dialog around it.
  if (typed.value !== null) event.preventDefault();
  revert();
  emit('done');
}

async function enter(): Promise<void> {
  const changesText = shown.value !== props.text && typed.value === null;
  focused.value = true;
  if (!changesText) return;
  await nextTick();
  if (focused.value && typed.value === null) input.value?.select();
}

function leave(): void {
  focused.value = false;
  submit();
}

useRefusedEntry(problem, { retry: submit, drop: () => !focused.value && revert() });
watch(() => props.text, revert);
onMounted(() => {
  if (!props.startsFocused) return;
  input.value?.focus();
  input.value?.select();
});
</script>

<template>
  <input
    ref="input"
    class="control"
    type="text"
    autocomplete="off"
    spellcheck="false"
    v-bind="{ ...$attrs, ...aria }"
    :aria-label="label"
    :value="shown"
    :data-typing="typed !== null || undefined"
    @input="typed = input?.value ?? null"
    @focus="enter"
    @blur="leave"
    @keydown.enter.prevent="submit"
    @keydown.esc="cancel"
  />
</template>

<style scoped>
input {
  width: 100%;
}

input::placeholder {
  color: var(--text-muted);
}

input[aria-invalid] {
  border-color: var(--danger);
  outline-color: var(--danger);
}
</style>
