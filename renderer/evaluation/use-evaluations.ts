import { computed, ref, shallowRef, watch } from 'vue';
import type { Evaluation } from '../../core/analysis/results.ts';
import type { Design } from '../../core/project/types.ts';
import { explain } from '../editing/entry.ts';
import { useEditor } from '../stores/editor.ts';
import { evaluateSubject, recall, subjectOf } from './evaluate-design.ts';

/** The full evaluations of some of the project's designs; null until all of them are in. */
export function useEvaluations(designs: () => Design[]) {
  const editor = useEditor();
  const evaluations = shallowRef<Evaluation[] | null>(null);
  const failure = ref('');
  const subjects = computed(() => designs().map((design) => subjectOf(editor.project, design)));

  watch(
    subjects,
    async (wanted, _, onCleanup) => {
      failure.value = '';
      const known = wanted.map(recall);
      evaluations.value = known.every((each) => each !== undefined) ? known : null;
      if (evaluations.value) return;

      let superseded = false;
      const jobs = wanted.map((subject) => evaluateSubject(subject, 'full'));
      onCleanup(() => {
        superseded = true;
        jobs.forEach((job) => job.cancel());
      });
      try {
        const results = await Promise.all(jobs.map((job) => job.result));
        if (!superseded) evaluations.value = results;
      } catch (error) {
        if (!superseded) failure.value = explain(error);
      }
    },
    { immediate: true },
  );

  return { evaluations, failure };
}
