import { describe, expect, it } from 'vitest';
import { checkProject, optimize, pose } from '../../core/index.ts';
import { FAMILIES, needsLength } from '../../core/mechanisms/families.ts';
import { UNITS } from '../../core/project/types.ts';
import { projectOf } from '../support/cases.ts';
import { exampleIds, readExample } from '../support/projects.ts';

const EXAMPLES = exampleIds()
  .map((id) => ({ id, project: readExample(id) }))
  .filter(({ project }) => FAMILIES[project.designs[0].family].kind === 'machine');

describe.each(EXAMPLES)('the example $id', ({ project }) => {
  it('reaches a well conditioned home, whatever its units are taken to be', () => {
    for (const units of UNITS) {
      const home = pose(checkProject({ ...project, units }));
      expect(home.blockedBy).toEqual([]);
      expect(home.dexterity).toBeGreaterThan(0.3);
    }
  });

  it('has a study that ends feasible and better off, on a small budget', async () => {
    const evaluations = Math.min(project.study!.evaluations ?? Infinity, 600);
    const { start, candidates, objectives } = await optimize(project, { evaluations });
    const [best] = candidates;
    expect(best.feasible).toBe(true);
    const sense = objectives[0].sense === 'maximize' ? 1 : -1;
    const gain = sense * (best.objectives[0]! / start.objectives[0]! - 1);
    expect(start.feasible ? gain : Infinity).toBeGreaterThan(0.01);
    expect(best.metrics.home.dexterity).toBeGreaterThan(0.3);
  });
});

it('pins the characteristic length wherever a layout could change it', () => {
  const unpinned = EXAMPLES.filter(({ project: { designs, analysis = {} } }) => {
    const [{ family, layout }] = designs;
    const isNeeded = layout && needsLength(FAMILIES[family]) && !analysis.positioner;
    return isNeeded && typeof analysis.characteristicLength !== 'number';
  });
  expect(unpinned.map(({ id }) => id)).toEqual([]);
});

it('the Rubin camera hexapod reaches its limits in y and in z, but not both at once', () => {
  const project = readExample('rubin-camera');
  const [y, z] = [11.4, -2758.4 + 13.1];
  const reached = [{ y }, { z }, { y, z }].map((at) => pose(project, at).reachable);
  expect(reached).toEqual([true, true, false]);
  const published = projectOf('machine-rubin-camera-vector');
  expect(pose(project, { y, z }).actuators).toEqual(pose(published, { y, z }).actuators);
});
