/** Pictures of recent files, kept by the window so that the gallery need not open the files. */
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { parseProject } from '../../core/project/file/read.ts';
import type { Project } from '../../core/project/types.ts';
import type { RecentFile } from '../../host/api.ts';
import { subjectOf } from '../evaluation/evaluate-design.ts';
import { pictureOf } from './pictures.ts';

const PREFIX = 'isotrope-picture:';

const keyOf = ({ folder, name }: RecentFile) => `${PREFIX}${folder}/${name}`;

/** `recent` is newest first, so the first file of this name is the one just used. */
export function rememberPicture(recent: RecentFile[], name: string, project: Project): void {
  const entry = recent.find((each) => each.name === name);
  const wanted = new Set(recent.map(keyOf));
  try {
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX) && !wanted.has(key))
      .forEach((key) => localStorage.removeItem(key));
    if (entry) localStorage.setItem(keyOf(entry), subjectOf(project, project.designs[0]));
  } catch {
    // Storage that is full or switched off costs only a picture.
  }
}

export function recallPicture(file: RecentFile): Drawing | undefined {
  try {
    const text = localStorage.getItem(keyOf(file));
    return text ? pictureOf(parseProject(text)) : undefined;
  } catch {
    return undefined;
  }
}
