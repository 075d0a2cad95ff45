import { computed } from 'vue';
import type { LinkageModel } from '../../../../core/linkage/model.ts';
import { reportOnLinkage } from '../../../../core/linkage/report.ts';
import { useEditor } from '../../../stores/editor.ts';

export const TURN_STEPS = 360;

/** For an analysis that suits only four-bars. All is in closed form, so it needs no job. */
export function useLinkage() {
  const editor = useEditor();
  const model = computed(() => editor.model as LinkageModel);
  return { model, report: computed(() => reportOnLinkage(model.value, TURN_STEPS)) };
}
