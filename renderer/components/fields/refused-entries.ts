/**
 * The fields on show whose text was refused, and so is not what the project holds. Typing elsewhere
 * may mend one, as raising a max mends a min above it. Any other change might alter what its text
 * means, so that drops it.
 */
import { computed, nextTick, onScopeDispose, shallowReactive, watch, type Ref } from 'vue';
import type { Refusal } from '../../editing/entry.ts';

interface RefusedEntry {
  retry(): void;
  drop(): void;
}

const refused = shallowReactive(new Set<RefusedEntry>());
let isEntering = false;

export const hasRefusedEntry = computed(() => refused.size > 0);
export const MEND_REFUSED = 'Mend the entry that was refused, or press Esc in it.';

export function useRefusedEntry(problem: Ref<Refusal>, entry: RefusedEntry): void {
  const list = (message: Refusal) => (message ? refused.add(entry) : refused.delete(entry));
  watch(problem, list, { flush: 'sync' });
  onScopeDispose(() => refused.delete(entry));
}

/** Commits what was typed. If it is accepted the others are tried again, once they have seen it. */
export function enterText(commit: () => Refusal): Refusal {
  isEntering = true;
  try {
    const refusal = commit();
    if (!refusal) void nextTick(() => [...refused].forEach((entry) => entry.retry()));
    return refusal;
  } finally {
    isEntering = false;
  }
}

export function dropRefused(): void {
  if (!isEntering) [...refused].forEach((entry) => entry.drop());
}
