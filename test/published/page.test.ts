import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FIGURES } from './figures.ts';
import { expectNear } from './near.ts';

const PAGE = readFileSync(new URL('../../docs/published-figures.md', import.meta.url), 'utf8');

/** Every table's columns are the case, the quantity, the published figure, ours, and a remark. */
const ROWS = PAGE.split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map(([, name, , , ours]) => ({ name, ours }))
  .filter(({ ours }) => /\d/.test(ours));

it('the page of published figures shows those that are computed here, and no others', () => {
  expect(ROWS.map(({ name }) => name)).toEqual(Object.keys(FIGURES));
});

it.each(ROWS)('the page gives our figure for $name', async ({ name, ours }) => {
  const [shown, shownError = '0'] = ours.replace('−', '-').replaceAll(',', '').split(' ± ');
  const { value, error = 0 } = await FIGURES[name]();
  const rounding = 0.5 * 10 ** -(shown.split('.').at(1)?.length ?? 0);
  // Allow for the errors of both. One estimate in twenty lies beyond its own, and there are dozens.
  expectNear(value, Number(shown), rounding + Number(shownError) + 2 * error);
  expect(Number(shownError) > 0).toBe(error > 0);
});
