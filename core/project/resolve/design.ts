import { resolveParameters } from '../../expression/parameters.ts';
import { FAMILIES } from '../../mechanisms/families.ts';
import { settingsOf, unitsOf } from '../designs.ts';
import { quote, refuse, type Path } from '../input-error.ts';
import { KINDS } from '../kinds.ts';
import { isMachine, type AnyModel, type Model } from '../model.ts';
import type { Design, Project } from '../types.ts';

function pathOf(project: Project, design: Design): Path {
  return ['designs', Math.max(0, project.designs.indexOf(design))];
}

/** Evaluates a design of a checked project. `path` is where to say that its faults are. */
export function resolveDesign(
  project: Project,
  design: Design,
  path = pathOf(project, design),
): AnyModel {
  const family = FAMILIES[design.family];
  const kind = KINDS[family.kind];
  const parameters = resolveParameters(design.parameters ?? {}, [...path, 'parameters']);
  const base = { name: design.name, units: unitsOf(project), parameters, family, kind };
  return kind.resolve(base, design, path, settingsOf(project, design));
}

/** For an analysis of a platform on legs. It refuses any other kind of mechanism. */
export function resolveMachine(
  project: Project,
  design: Design,
  path = pathOf(project, design),
): Model {
  const model = resolveDesign(project, design, path);
  if (isMachine(model)) return model;
  const message = `This needs a platform on legs, but ${quote(design.name)} is a ${design.family}.`;
  refuse([...path, 'family'], message, 'Choose another design.');
}
