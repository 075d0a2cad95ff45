import { spawnSync } from 'node:child_process';
import { writeJson } from '../../core/exchange/json.ts';
import { evaluate, exportDesigns, type ExportOptions, type Project } from '../../core/index.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import type { Design } from '../../core/project/types.ts';

export async function exportText(
  project: Project,
  format: string,
  more: Partial<ExportOptions> = {},
) {
  const [{ content }] = await exportDesigns(project, { format, ...more });
  return content as string;
}

export async function exportJson(project: Project) {
  const [design] = project.designs;
  const evaluation = await evaluate(project, { accuracy: 'coarse' });
  const entry = { design, model: resolveDesign(project, design), evaluation };
  return JSON.parse(writeJson([entry])).designs[0];
}

export function changed(project: Project, changes: Partial<Design>): Project {
  return { ...project, designs: [{ ...project.designs[0], ...changes }] };
}

export const withTool = (project: Project) => changed(project, { tool: [10, -20, 15] });

/** A hexapod with no symmetry, which hangs turned from a base that is not flat, in centimetres. */
export function awkwardHexapod(): Project {
  const bases = [
    [30, -5, 0],
    [29, 6, 1],
    [-10, 28, 0],
    [-20, 23, -2],
    [-19, -24, 0],
    [-11, -29, 0],
  ];
  const platforms = [
    [11, -14, 0],
    [12, 13, 0],
    [6, 17, 0],
    [-18, 3, 0],
    [-17, -4, 0],
    [5, -16, 0],
  ];
  const legs = bases.map((base, i) => ({
    type: 'UPS',
    base,
    platform: platforms[i],
    min: 35,
    max: 60,
  }));
  const home = { x: 1, y: -2, z: -47, roll: 3, pitch: -2, yaw: 10 };
  return {
    format: 'isotrope',
    version: 1,
    units: 'cm',
    designs: [{ name: 'Awkward', family: 'hexapod', legs, tool: [2, -1, -6], home }],
  };
}

/** The rows of a file's table of test poses, which stands in a comment. */
export function commentedPoses(text: string): number[][] {
  const rows = text.matchAll(/^\W*(?:home|\w+ alone|all together) +([-\d. ]+)$/gm);
  return [...rows].map(([, values]) => values.split(/ +/).map(Number));
}

/** For `skipIf`. It says so when a program is missing. */
export function lacks(program: string): boolean {
  const isMissing = spawnSync(program, ['--version']).error !== undefined;
  if (isMissing) process.stderr.write(`Skipping the tests that need ${program}.\n`);
  return isMissing;
}
