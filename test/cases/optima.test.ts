import { describe, test } from 'vitest';
import { checkProject, optimize } from '../../core/index.ts';
import { casesOf } from '../support/cases.ts';
import { expectAll } from './holds.ts';

describe('studies with a known best design', () => {
  for (const each of casesOf('optimize')) {
    test(each.id, async () => expectAll(await optimize(checkProject(each.project)), each.expect));
  }
});
