import { computed, ref, shallowRef, watch } from 'vue';
import { isMachine } from '../../core/project/model.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design, Project, Proof } from '../../core/project/types.ts';
import { startJob } from '../connection/jobs.ts';
import { explain } from '../editing/entry.ts';
import { useEditor } from '../stores/editor.ts';
import { subjectOf } from './evaluate-design.ts';

/** Certifies designs of the project. `proofs` is null until all are done, and has gaps for no task. */
export function useProofs(designs: () => Design[]) {
  const editor = useEditor();
  const proofs = shallowRef<(Proof | undefined)[] | null>(null);
  const failure = ref('');
  const subjects = computed(
    () =>
      `[${designs()
        .map((design) => subjectOf(editor.project, design))
        .join()}]`,
  );

  watch(
    subjects,
    async (text, _, onCleanup) => {
      proofs.value = null;
      failure.value = '';
      const jobs = (JSON.parse(text) as Project[]).map((project) => {
        const model = resolveDesign(project, project.designs[0]);
        return isMachine(model) && model.task ? startJob('certify', project, {}) : undefined;
      });
      let isCurrent = true;
      onCleanup(() => {
        isCurrent = false;
        for (const job of jobs) job?.cancel();
      });
      try {
        const results = await Promise.all(jobs.map(async (job) => job?.result));
        if (!isCurrent) return;
        proofs.value = results.map(
          (each) => each && { reachable: each.reachable, singularityFree: each.singularityFree },
        );
      } catch (error) {
        if (isCurrent) failure.value = explain(error);
      }
    },
    { immediate: true },
  );
  return { proofs, failure };
}
