/** The open project, always valid, and every change made to it. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { settingsOf, unitsOf } from '../../core/project/designs.ts';
import type { Path } from '../../core/project/input-error.ts';
import { checkProject } from '../../core/project/file/read.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import { FORMAT_VERSION, type Project, type Settings } from '../../core/project/types.ts';
import { dropRefused } from '../components/fields/refused-entries.ts';
import { refusalOf, type Refusal } from '../editing/entry.ts';
import { record, startHistory, stepBack, stepForward } from '../editing/history.ts';
import { sameData, setIn } from '../editing/immutable.ts';
import { useShell } from './shell.ts';

interface Snapshot {
  project: Project;
  /** The design in hand, so that undo shows the one that it changes. */
  selected: number;
}

const REFUSED = 'That change was not made';
const NO_PROJECT: Project = { format: 'isotrope', version: FORMAT_VERSION, designs: [] };

export const useEditor = defineStore('editor', () => {
  const history = shallowRef(startHistory<Snapshot>({ project: NO_PROJECT, selected: 0 }));
  /** Counts the projects opened, so that nothing about one is carried into the next. */
  const generation = ref(0);
  /** Counts the times that a deletion, or its undoing, put another design at the selected place. */
  const displacements = ref(0);
  /** A drag is one undo step: its first change makes the step and the rest amend it. */
  let drag: 'none' | 'begun' | 'recorded' = 'none';

  const project = computed(() => history.value.present.project);
  const selected = computed(() => history.value.present.selected);
  const isOpen = computed(() => project.value !== NO_PROJECT);
  const units = computed(() => unitsOf(project.value));
  const design = computed(() => project.value.designs[selected.value]);
  const settings = computed(() => settingsOf(project.value, design.value));
  const model = computed(() => resolveDesign(project.value, design.value));
  /** Changes when another design is taken in hand, or its units change. */
  const inHand = computed(() =>
    [generation.value, selected.value, displacements.value, units.value].join(),
  );
  const canUndo = computed(() => history.value.past.length > 0);
  const canRedo = computed(() => history.value.future.length > 0);

  function noteChange({ designs }: Project, before: Project): void {
    const isOther = designs.at(selected.value)?.name !== before.designs.at(selected.value)?.name;
    if (isOther && designs.length !== before.designs.length) displacements.value++;
    dropRefused();
  }

  watch(project, noteChange, { flush: 'sync' });

  function load(opened: Project): void {
    history.value = startHistory({ project: opened, selected: 0 });
    generation.value++;
  }

  function select(index: number): void {
    history.value = { ...history.value, present: { project: project.value, selected: index } };
  }

  function advance(next: Project): void {
    if (sameData(next, project.value)) return;
    checkProject(setIn(next, ['runs'], undefined));
    const present = { project: next, selected: Math.min(selected.value, next.designs.length - 1) };
    history.value =
      drag === 'recorded' ? { ...history.value, present } : record(history.value, present);
    if (drag === 'begun') drag = 'recorded';
  }

  /** Makes the change only if the project stays valid. */
  function edit(change: (current: Project) => Project): Refusal {
    return refusalOf(() => advance(change(project.value)));
  }

  /** For a button or a menu, which has no field beside which to explain a refusal. */
  function act(change: (current: Project) => Project): boolean {
    const refusal = edit(change);
    if (refusal) useShell().report(REFUSED, refusal);
    else useShell().dismiss(REFUSED);
    return refusal === null;
  }

  /** Acts, and takes in hand the design that the change appends. */
  function addDesign(change: (current: Project) => Project): void {
    if (act(change)) select(project.value.designs.length - 1);
  }

  function set(path: Path, value: unknown): Refusal {
    return edit((current) => setIn(current, path, value));
  }

  function setInDesign(path: Path, value: unknown): Refusal {
    return set(['designs', selected.value, ...path], value);
  }

  /** Changes the design's own setting where it has one, and otherwise the project's. */
  function setSetting(setting: keyof Settings, path: Path, value: unknown): Refusal {
    const write = design.value[setting] ? setInDesign : set;
    return write([setting, ...path], value);
  }

  function beginDrag(): void {
    drag = 'begun';
  }

  function endDrag(): void {
    drag = 'none';
  }

  function undo(): void {
    endDrag();
    history.value = stepBack(history.value);
  }

  function redo(): void {
    endDrag();
    history.value = stepForward(history.value);
  }

  return {
    generation,
    project,
    selected,
    isOpen,
    units,
    design,
    settings,
    model,
    inHand,
    canUndo,
    canRedo,
    load,
    select,
    edit,
    act,
    addDesign,
    set,
    setInDesign,
    setSetting,
    beginDrag,
    endDrag,
    undo,
    redo,
  };
});
