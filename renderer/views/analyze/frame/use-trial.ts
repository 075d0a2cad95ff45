/** A variant of the design in hand, shown on the model before it is taken. */
import { computed } from 'vue';
import { drawMachine } from '../../../../core/analysis/drawing.ts';
import { uniqueName } from '../../../../core/project/designs.ts';
import { resolveDesign } from '../../../../core/project/resolve/design.ts';
import type { Design } from '../../../../core/project/types.ts';
import { unlessRefused } from '../../../editing/entry.ts';
import { setIn } from '../../../editing/immutable.ts';
import { useEditor } from '../../../stores/editor.ts';
import { usePose } from '../../../stores/pose.ts';
import { useShell } from '../../../stores/shell.ts';

export function useTrial(variant: () => Design | undefined) {
  const editor = useEditor();
  const pose = usePose();
  const shell = useShell();

  /** Undefined if there is no variant, or it makes no machine. Its home may be its own. */
  const drawing = computed(() => {
    const design = variant();
    const at = pose.isHome ? {} : pose.pose;
    return design && unlessRefused(() => drawMachine(resolveDesign(editor.project, design), at));
  });

  function adopt(message: string): void {
    const design = variant();
    if (!design) return;
    const isDone = editor.act((project) => setIn(project, ['designs', editor.selected], design));
    if (isDone) shell.announce(message);
  }

  function keepCopy(suffix: string): void {
    const design = variant();
    if (!design) return;
    const name = uniqueName(editor.project, `${design.name} ${suffix}`);
    const designs = [...editor.project.designs, { ...design, name }];
    if (editor.act((project) => ({ ...project, designs }))) shell.announce(`Added "${name}".`);
  }

  return { drawing, adopt, keepCopy };
}
