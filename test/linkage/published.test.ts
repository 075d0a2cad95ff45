import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate, linkage, optimize } from '../../core/index.ts';
import { expectAll } from '../cases/holds.ts';
import { fourBar, planar, projectWith, spherical } from './projects.ts';

const CASES = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

describe('the linkages of Gosselin (1988), with independently computed figures', () => {
  for (const { id, family, sizes, study, expect: expectations } of CASES) {
    test(id, async () => {
      const project = projectWith(fourBar(family, sizes), { study });
      if (!study) return expectAll({ designs: [await evaluate(project)] }, expectations);
      for (const seed of [1, 2, 3]) expectAll(await optimize(project, { seed }), expectations);
    });
  }

  test('gosselin-planar-four-bar-classes', () => {
    const classOf = (...sizes: number[]) => linkage(planar(...sizes)).class;
    expect(classOf(4, 1, 3, 3.5)).toBe('crank-rocker');
    expect(classOf(1, 3, 3.5, 4)).toBe('crank-crank');
    expect(classOf(4, 3.5, 3, 1)).toBe('rocker-crank');
    expect(classOf(4, 3, 1, 3.5)).toBe('rocker-rocker');
    expect(classOf(5, 2, 2, 2.5)).toBe('rocker-rocker');
    expect(classOf(10, 2, 3, 4)).toBe('cannot be assembled');
  });

  test('gosselin-spherical-four-bar-classes', () => {
    const classOf = (...sizes: number[]) => linkage(spherical(...sizes)).class;
    expect(classOf(70, 20, 60, 55)).toBe('crank-rocker');
    expect(classOf(20, 60, 55, 70)).toBe('crank-crank');
    expect(classOf(70, 55, 60, 20)).toBe('rocker-crank');
    expect(classOf(70, 60, 20, 55)).toBe('rocker-rocker');
    expect(classOf(150, 30, 80, 75)).toBe('rocker-rocker');
    expect(classOf(80.2, 152.4, 46.9, 88.7)).toBe('crank-rocker');
    expect(classOf(120, 20, 30, 40)).toBe('cannot be assembled');
  });

  test('gosselin-wrist-full-turn-ranges', () => {
    const { ground } = linkage(spherical(90, 30, 80, 75)).ranges;
    const blocked = ground.filter((range) => !range.class.startsWith('crank'));
    expect(blocked.map(({ from, to }) => [from, to])).toEqual([
      [25, 35],
      [125, 175],
    ]);
  });
});
