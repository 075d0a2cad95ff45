import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Project } from '../../core/project/types.ts';
import { examplePath } from './build.ts';
import { scratchFolder } from './scratch.ts';

export function exampleIds(): string[] {
  const files = readdirSync(dirname(examplePath('positioner')));
  return files.map((file) => basename(file, '.isotrope'));
}

export function readExample(id: string): Project {
  return JSON.parse(readFileSync(examplePath(id), 'utf8'));
}

/** Writes a project, or any text, into a folder of its own that lasts for the current test. */
export function projectFile(project: Project | string, name = 'stage.isotrope'): string {
  const file = join(scratchFolder(), name);
  writeFileSync(file, typeof project === 'string' ? project : JSON.stringify(project));
  return file;
}

/** A planar machine on three struts, simple enough to solve by hand. */
export function strutStage(changes: Partial<Project> = {}): Project {
  const legs = [210, 330, 90].map((angle) => ({
    type: 'RPR',
    base: [`rb*cos(${angle})`, `rb*sin(${angle})`],
    platform: [`rp*cos(${angle} + 90)`, `rp*sin(${angle} + 90)`],
    min: 300,
    max: 700,
  }));
  return {
    format: 'isotrope',
    version: 1,
    units: 'mm',
    designs: [{ name: 'Stage', family: 'planar', parameters: { rb: 400, rp: 300 }, legs }],
    analysis: { characteristicLength: 100 },
    workspace: { x: 'free', y: 'free', yaw: 0 },
    task: { region: { x: [-20, 20], y: [-20, 20], yaw: [-5, 5] } },
    study: { vary: { rp: [50, 350] }, maximize: ['task.gci'], constraints: ['task.margin >= 0'] },
    ...changes,
  };
}

/** A study that would run for minutes, for tests that stop it. */
export function endlessStudy(): Project {
  const project = readExample('planar-3rrr');
  return { ...project, study: { ...project.study!, evaluations: 1e8 } };
}
