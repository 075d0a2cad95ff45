/** The fields on show whose text was refused, and so is not what the project holds. */
import { computed, onScopeDispose, shallowReactive, watch, type Ref } from 'vue';
import type { Refusal } from '../../editing/entry.ts';

type Retry = () => void;
const refused = shallowReactive(new Set<Retry>());

export const hasRefusedEntry = computed(() => refused.size > 0);

export function useRefusedEntry(problem: Ref<Refusal>, retry: Retry): void {
  const list = (message: Refusal) => (message ? refused.add(retry) : refused.delete(retry));
  watch(problem, list, { flush: 'sync' });
  onScopeDispose(() => refused.delete(retry));
}

/** For when another field has changed: a min above its max is mended by raising the max. */
export function retryRefused(): void {
  for (const retry of [...refused]) retry();
}
