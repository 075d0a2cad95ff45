<script setup lang="ts">
import { useShell, type Question } from '../../stores/shell.ts';
import ModalDialog from '../ModalDialog.vue';

const props = defineProps<{ question: Question }>();
const shell = useShell();
const recommended = Object.keys(props.question.answers).at(-1);
</script>

<template>
  <ModalDialog :title="question.title" @dismiss="shell.answer(null)">
    <p>{{ question.detail }}</p>
    <template #answers>
      <button class="button large" @click="shell.answer(null)">Cancel</button>
      <button
        v-for="(label, answer) in question.answers"
        :key="answer"
        class="button large"
        :class="{ primary: answer === recommended }"
        :autofocus="answer === recommended"
        @click="shell.answer(answer)"
      >
        {{ label }}
      </button>
    </template>
  </ModalDialog>
</template>
