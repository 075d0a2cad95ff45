import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isotrope, isotropeJson } from '../support/cli.ts';
import { projectFile } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';
import { planar } from './projects.ts';

describe('isotrope linkage', () => {
  test('prints the class, the metrics and the turn', async () => {
    const { stdout } = await isotrope('linkage', projectFile(planar(8, 1, 7, 4)), '--steps', '4');
    expect(stdout).toContain('Crank-rocker, zero-mean.');
    expect(stdout).toMatch(/linkage\.swing +28\.96°/);
    expect(stdout).toMatch(/ 90\.00 +[\d.]+ +90\.00 /);
  });

  test('saves what it makes as a project, and overwrites nothing', async () => {
    const out = join(scratchFolder(), 'shaper.isotrope');
    const args = ['linkage', '--swing', '40', '--advance', '-20', '--size', '100', '--out', out];
    expect((await isotropeJson(...args)).links.ground).toBeCloseTo(134.2457, 2);
    const { designs } = await isotropeJson('evaluate', out);
    expect(designs[0].metrics.linkage.advance).toBeCloseTo(-20, 5);
    expect((await isotrope(...args)).status).toBe(2);
  });

  test.each([
    [[], 'Give a file'],
    [['--swing', '200'], '--swing: It is 200'],
    [['--swing', 'wide'], 'Write a number'],
    [['some.isotrope', '--lead', '20'], '--lead'],
  ])('refuses %j', async (args, message) => {
    const { status, stderr } = await isotrope('linkage', ...args);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
