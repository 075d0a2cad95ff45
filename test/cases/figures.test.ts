import { describe, test } from 'vitest';
import { checkProject, evaluate, pose } from '../../core/index.ts';
import { casesOf, poseOfCase } from '../support/cases.ts';
import { expectAll } from './holds.ts';

describe('poses with independently computed figures', () => {
  for (const each of casesOf('pose')) {
    test(each.id, () => expectAll(pose(checkProject(each.project), poseOfCase(each)), each.expect));
  }
});

describe('metrics with independently computed figures', () => {
  for (const each of casesOf('evaluate')) {
    test(each.id, async () => {
      const project = checkProject(each.project);
      const designs = project.designs.map(({ name }) => evaluate(project, { design: name }));
      expectAll({ designs: await Promise.all(designs) }, each.expect);
    });
  }
});
