import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, describe, expect, it } from 'vitest';
import { analysePose } from '../../core/analysis/pose.ts';
import { evaluate } from '../../core/jobs/evaluate.ts';
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import { parseProject, serializeProject } from '../../core/project/file/read.ts';
import {
  addLayout,
  copyDesign,
  deleteDesign,
  freeLegs,
  removeParameter,
  renameDesign,
} from '../../renderer/editing/designs.ts';
import { retypeLegs } from '../../renderer/editing/legs.ts';
import { starterProject } from '../../renderer/editing/starters.ts';
import { lostFrom, retargetStudy } from '../../renderer/editing/study.ts';
import { measureTaskFrom } from '../../renderer/editing/task.ts';
import { useEditor } from '../../renderer/stores/editor.ts';
import { usePose } from '../../renderer/stores/pose.ts';
import { readExample } from '../support/projects.ts';

const LAYOUT_IDS = Object.keys(LAYOUTS);

function open(layout = LAYOUT_IDS[0]) {
  const editor = useEditor();
  editor.load(starterProject(layout));
  return editor;
}

beforeEach(() => void setActivePinia(createPinia()));

describe.each(LAYOUT_IDS)('a project started from the layout %s', (layout) => {
  it('can be saved and read again, and has something to vary', () => {
    const project = starterProject(layout);
    expect(parseProject(serializeProject(project))).toEqual(project);
    expect(Object.keys(project.study!.vary)).not.toHaveLength(0);
  });

  it('covers any task that it is given', async () => {
    const { metrics } = await evaluate(starterProject(layout), { accuracy: 'coarse' });
    expect(metrics.task?.margin ?? 0).toBeGreaterThanOrEqual(0);
  });

  it('takes a design of every other layout', () => {
    const editor = open(layout);
    for (const other of LAYOUT_IDS) {
      expect(editor.edit((project) => addLayout(project, other, 'Other'))).toBeNull();
    }
    expect(editor.project.designs).toHaveLength(LAYOUT_IDS.length + 1);
  });
});

describe.each(LAYOUT_IDS.filter((layout) => FAMILIES[LAYOUTS[layout].family].legCount > 0))(
  'the legs of the layout %s',
  (layout) => {
    it('make the same machine once they are freed', () => {
      const editor = open(layout);
      const before = analysePose(editor.model);
      expect(editor.edit((project) => freeLegs(project, 0))).toBeNull();
      expect(editor.design.layout).toBeUndefined();
      expect(analysePose(editor.model)).toEqual(before);
    });

    // Legs that constrain the platform must agree with each other, so not every mixture exists.
    if (FAMILIES[LAYOUTS[layout].family].parasitic) return;

    it('can each become any other type', () => {
      const editor = open(layout);
      editor.edit((project) => freeLegs(project, 0));
      for (const type of Object.keys(editor.model.family.legTypes)) {
        expect(
          editor.edit((project) => retypeLegs(project, { design: 0, legs: [0] }, type)),
        ).toBeNull();
        expect(editor.design.legs?.[0].type).toBe(type);
      }
    });
  },
);

describe('the editor', () => {
  it('refuses a bad change with a reason, and makes no undo step of it', () => {
    const editor = open();
    const before = editor.project;
    expect(editor.setInDesign(['parameters', 'gap'], 'missing + 1')).toMatch(/missing/);
    expect(editor.project).toBe(before);
    expect(editor.canUndo).toBe(false);
  });

  it('makes no undo step of a change that changes nothing', () => {
    const editor = open();
    editor.set(['name'], editor.project.name);
    expect(editor.canUndo).toBe(false);
  });

  it('makes one undo step of each drag', () => {
    const editor = open();
    for (const values of [
      [1, 2, 3],
      [4, 5],
    ]) {
      editor.beginDrag();
      values.forEach((value) => editor.setInDesign(['parameters', 'gap'], value));
      editor.endDrag();
    }
    editor.undo();
    expect(editor.design.parameters?.gap).toBe(3);
    editor.undo();
    expect(editor.canUndo).toBe(false);
    editor.redo();
    expect(editor.design.parameters?.gap).toBe(3);
  });

  it('keeps the study on its design through a rename, and moves it on a deletion', () => {
    const editor = open();
    editor.addDesign((project) => copyDesign(project, 0));
    expect(editor.edit((project) => renameDesign(project, 0, 'First'))).toBeNull();
    expect(editor.project.study?.design).toBe('First');
    expect(editor.edit((project) => renameDesign(project, 1, 'First'))).toMatch(/Another design/);
    expect(editor.edit((project) => deleteDesign(project, 0))).toBeNull();
    expect(editor.project.study?.design).toBe('Baseline copy');
    expect(editor.design.name).toBe('Baseline copy');
  });

  it('keeps what applies of a study that moves to another kind of design', () => {
    const project = addLayout(readExample('positioner'), 'rotary-delta', 'Delta');
    const before = { ...project.study, constraints: ['rb <= 400', 'ab >= 5'], seed: 7 };
    const { study } = retargetStudy({ ...project, study: before }, project.designs[1]);
    expect(study).toMatchObject({ maximize: ['task.gci'], constraints: ['rb <= 400'], seed: 7 });
    // The delta's rb of 200 lies in the hexapod's range, but its rp of 50 does not.
    expect(study.vary).toEqual({ rb: before.vary.rb, rp: [35, 65] });
    expect(lostFrom(before, study)).toEqual(['ab >= 5', 'ab', 'ap', 'h']);
  });

  it('goes home when a deletion puts another design in hand, but not when one is added', () => {
    const editor = open();
    const pose = usePose();
    pose.move('x', 5);
    editor.edit((project) => copyDesign(project, 0));
    expect(pose.isHome).toBe(false);
    editor.edit((project) => deleteDesign(project, 0));
    expect(pose.isHome).toBe(true);
  });

  it('says what still uses a parameter that is to be removed', () => {
    const project = readExample('positioner');
    project.study.constraints = ['radius >= 10'];
    expect(() => removeParameter(project, 0, 'radius')).toThrow(
      'A constraint of the study uses it, at study.constraints[0].',
    );
  });

  it('leaves the task where it is when its origin changes', async () => {
    const editor = open();
    const before = await evaluate(editor.project);
    editor.set(['task'], measureTaskFrom('base', editor.project.task!, editor.model));
    expect(editor.project.task?.relative).toBe(false);
    const after = await evaluate(editor.project);
    expect(after.metrics.task.margin).toBeCloseTo(before.metrics.task.margin!, 5);
  });
});
