import { expect, test } from 'vitest';
import { examplePath } from '../support/build.ts';
import { isotrope, isotropeJson } from '../support/cli.ts';
import { projectFile, strutStage } from '../support/projects.ts';

test('travel prints offsets from the pose given, and what stops them', async () => {
  const file = examplePath('delta-printer');
  const { travel, pose } = await isotropeJson('travel', file);
  const { stdout } = await isotrope('travel', file, '--at', `z=${pose.z + travel.z[1] - 10}`);
  expect(stdout).toMatch(/\+z +10 mm +Legs 1, 2, 3: actuator max/);
});

test('tolerances ranks the dimensions, and refuses a design without any', async () => {
  const project = strutStage();
  expect(await isotrope('tolerances', projectFile(project))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Nothing has a tolerance'),
  });
  project.designs[0].tolerances = { base: 0.1, platform: 0.3 };
  const { stdout } = await isotrope('tolerances', projectFile(project));
  expect(stdout).toMatch(/Platform +90\.0%.*\nBase +10\.0%/);
});
