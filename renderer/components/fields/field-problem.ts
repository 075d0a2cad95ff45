/** How a field has its refusal shown by the group around it, where there is room for a sentence. */
import { computed, inject, onScopeDispose, ref, useId, watch, type InjectionKey } from 'vue';
import type { Refusal } from '../../editing/entry.ts';

export const PROBLEMS: InjectionKey<Map<string, string>> = Symbol('problems');

export function useFieldProblem() {
  const id = useId();
  const problems = inject(PROBLEMS);
  const problem = ref<Refusal>(null);

  watch(problem, (message) => (message ? problems?.set(id, message) : problems?.delete(id)));
  onScopeDispose(() => problems?.delete(id));

  const aria = computed(() =>
    problem.value ? { 'aria-invalid': true, 'aria-describedby': id } : {},
  );
  return { problem, aria };
}
