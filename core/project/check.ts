import { CONSTANTS } from '../expression/functions.ts';
import { isWord } from '../expression/tokens.ts';
import { FAMILIES } from '../mechanisms/families.ts';
import { LAYOUTS } from '../mechanisms/layouts/index.ts';
import { compileStudy } from '../optimize/study.ts';
import { InputError, quote, refuse, suggest, type Path } from './input-error.ts';
import { FREE } from './resolve-box.ts';
import { resolveDesign } from './resolve.ts';
import { legSchema, oneOf, projectSchema } from './schema.ts';
import { checkShape } from './shape.ts';
import { FORMAT_VERSION, type Design, type LegSpec, type Project } from './types.ts';

const MOST_PARAMETERS = 1000;
const RESERVED_NAMES = [...CONSTANTS.keys(), FREE, '__proto__'];

/** Returns `value` as it is if it is a sound project, and throws an InputError if not. */
export function checkProject(value: unknown): Project {
  checkHeading(value);
  checkShape(projectSchema, value, []);
  const project = value as Project;
  const names = new Set<string>();
  project.designs.forEach((design, index) => {
    const path = ['designs', index];
    if (names.has(design.name)) {
      refuse([...path, 'name'], `Two designs are named ${quote(design.name)}.`, 'Rename one.');
    }
    names.add(design.name);
    checkDesign(project, design, path);
  });
  if (project.study) compileStudy(project, project.study);
  project.runs?.forEach((run, i) => checkStructure(run.design, ['runs', i, 'design']));
  return project;
}

/** Checked first, since the rest of a foreign or newer file would give only misleading faults. */
function checkHeading(value: unknown): void {
  const { format, version } = (value ?? {}) as Partial<Project>;
  if (format !== 'isotrope') {
    const mend = 'A project is a JSON object with "format": "isotrope".';
    refuse(['format'], 'This is not an Isotrope project.', mend);
  }
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const message = `The file has version ${version}; this Isotrope reads up to ${FORMAT_VERSION}.`;
    refuse(['version'], message, 'Update Isotrope to a newer release to open it.');
  }
  if (version !== FORMAT_VERSION) {
    refuse(['version'], 'It is not a known version.', `Write "version": ${FORMAT_VERSION}.`);
  }
}

function checkDesign(project: Project, design: Design, path: Path): void {
  checkStructure(design, path);
  try {
    resolveDesign(project, design, path);
  } catch (error) {
    if (!(error instanceof InputError) || project.designs.length === 1) throw error;
    // A setting that all designs share may suit some of them and not this one.
    const [{ path: where, message, mend }] = error.problems;
    if (where[0] === 'designs') throw error;
    const alternative = `Or give that design its own "${where[0]}".`;
    refuse(where, `For ${quote(design.name)}: ${message}`, `${mend} ${alternative}`);
  }
}

function checkStructure(design: Design, path: Path): void {
  checkParameterNames(Object.keys(design.parameters ?? {}), [...path, 'parameters']);
  if (design.tool?.length === 2 && !FAMILIES[design.family].flat) {
    refuse([...path, 'tool'], 'It has only two coordinates.', 'Write it as [x, y, z].');
  }
  if (design.layout !== undefined) checkLayout(design, design.layout, path);
  else if (design.legs) checkLegs(design, design.legs, [...path, 'legs']);
  else refuse([...path, 'legs'], 'This field is missing.', 'Give either "legs" or a "layout".');
}

function checkParameterNames(names: string[], path: Path): void {
  if (names.length > MOST_PARAMETERS) {
    refuse(path, `There are ${names.length} parameters.`, `Keep to ${MOST_PARAMETERS}.`);
  }
  for (const name of names) {
    if (RESERVED_NAMES.includes(name)) {
      refuse([...path, name], `${quote(name)} has a meaning already.`, 'Choose another name.');
    }
    if (!isWord(name)) {
      const mend = 'Use letters, digits and _, and begin with a letter.';
      refuse([...path, name], `${quote(name)} cannot be written in a formula.`, mend);
    }
  }
}

function checkLayout(design: Design, id: string, path: Path): void {
  const layout = LAYOUTS[id];
  if (design.legs) refuse(path, 'It has both "legs" and a "layout".', 'Keep one of them.');
  if (layout.family !== design.family) {
    const message = `The layout ${quote(id)} is not of the ${design.family} family.`;
    refuse([...path, 'family'], message, `Write "family": "${layout.family}".`);
  }
  const given = Object.keys(design.parameters ?? {});
  for (const [name, { label, optional }] of Object.entries(layout.parameters)) {
    if (optional || given.includes(name)) continue;
    const message = `The layout needs "${name}" (${label.toLowerCase()}).`;
    refuse([...path, 'parameters', name], message, 'Add it, or correct its spelling.');
  }
  // A mistyped optional parameter would silently leave its limit out.
  const absent = Object.keys(layout.parameters).filter((name) => !given.includes(name));
  for (const name of given) {
    const meant = absent.find((each) => each.toLowerCase() === name.toLowerCase());
    if (!meant) continue;
    refuse([...path, 'parameters', name], 'The layout would ignore it.', suggest(name, [meant]));
  }
}

function checkLegs(design: Design, legs: LegSpec[], path: Path): void {
  const family = FAMILIES[design.family];
  if (legs.length !== family.legCount) {
    const message = `A design of the ${family.id} family has ${family.legCount} legs, not ${legs.length}.`;
    refuse(path, message, legs.length < family.legCount ? 'Add the rest.' : 'Remove the extra.');
  }
  const legType = oneOf(Object.keys(family.legTypes));
  legs.forEach((leg, index) => {
    checkShape(legType, leg.type, [...path, index, 'type']);
    checkShape(legSchema(family, family.legTypes[leg.type]), leg, [...path, index]);
  });
}
