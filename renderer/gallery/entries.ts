/** What a project can be started from. */
import { FAMILIES } from '../../core/mechanisms/families.ts';
import { LAYOUTS } from '../../core/mechanisms/layouts/index.ts';
import type { Drawing } from '../../core/mechanisms/parts.ts';
import { checkProject } from '../../core/project/file/read.ts';
import type { Project } from '../../core/project/types.ts';
import { bareProject, starterProject } from '../editing/starters.ts';
import { pictureOf } from './pictures.ts';

export interface GalleryEntry {
  title: string;
  family: string;
  description: string;
  /** Called only when the card comes into sight. */
  draw: () => Drawing;
  create: () => Project;
}

const EXAMPLES = import.meta.glob<string>('../../resources/examples/*.isotrope', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The example that a newcomer should meet first. */
const FIRST = '../../resources/examples/positioner.isotrope';

export const firstExample = () => JSON.parse(EXAMPLES[FIRST]) as Project;

function entryOf(project: Project, description: string, create: () => Project): GalleryEntry {
  const [design] = project.designs;
  return {
    title: project.name ?? design.name,
    family: FAMILIES[design.family].label,
    description,
    draw: () => pictureOf(project),
    create,
  };
}

export function exampleEntries(): GalleryEntry[] {
  const rank = (project: Project) => Object.keys(FAMILIES).indexOf(project.designs[0].family);
  // Checking every example would hold up the first screen, so only the one that is chosen is.
  return Object.values({ [FIRST]: EXAMPLES[FIRST], ...EXAMPLES })
    .map((text) => JSON.parse(text) as Project)
    .sort((a, b) => rank(a) - rank(b))
    .map((project) => entryOf(project, project.description ?? '', () => checkProject(project)));
}

export function layoutEntries(): GalleryEntry[] {
  return Object.values(LAYOUTS).map(({ id, description }) =>
    entryOf(bareProject(id), description, () => starterProject(id)),
  );
}
