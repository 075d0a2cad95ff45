/** The metrics of the design in hand, following every edit. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Evaluation } from '../../core/analysis/results.ts';
import { explain } from '../editing/entry.ts';
import { evaluateSubject, recall, subjectOf } from '../evaluation/evaluate-design.ts';
import { createFollower, type Answer } from '../evaluation/follower.ts';
import { useEditor } from './editor.ts';

export const useMetrics = defineStore('metrics', () => {
  const editor = useEditor();
  const answer = shallowRef<Answer<Evaluation> | null>(null);
  /** What changes are measured from: the design as it was when taken in hand, or pinned since. */
  const baseline = shallowRef<Evaluation | null>(null);
  const failure = ref('');

  const subject = computed(() => (editor.isOpen ? subjectOf(editor.project, editor.design) : ''));
  const evaluation = computed(() =>
    answer.value?.result.family === editor.design.family ? answer.value.result : null,
  );
  const state = computed(() =>
    answer.value?.subject === subject.value ? answer.value.accuracy : 'stale',
  );

  const follow = createFollower({
    evaluate: evaluateSubject,
    recall,
    onAnswer(given) {
      answer.value = given;
      if (state.value === 'full') baseline.value ??= given.result;
    },
    onFailure: (error) => (failure.value = explain(error)),
  });

  function refresh(): void {
    failure.value = '';
    if (subject.value) follow(subject.value);
  }

  function pinBaseline(): void {
    baseline.value = evaluation.value;
  }

  watch(
    [() => editor.inHand, subject],
    ([now], [before]) => {
      if (now !== before) baseline.value = answer.value = null;
      refresh();
    },
    { immediate: true },
  );

  return { evaluation, baseline, state, failure, refresh, pinBaseline };
});
