import { checkChain } from '../../chain/schema.ts';
import { CONSTANTS } from '../../expression/functions.ts';
import { isWord } from '../../expression/tokens.ts';
import { LIMITS } from '../../limits.ts';
import { checkLinkage } from '../../linkage/model.ts';
import { FAMILIES, type KindId } from '../../mechanisms/families.ts';
import { compileStudy } from '../../optimize/study.ts';
import { checkMachine } from './check-machine.ts';
import { InputError, quote, refuse, type Path } from '../input-error.ts';
import { FREE } from '../resolve/box.ts';
import { resolveDesign } from '../resolve/design.ts';
import { projectSchema } from './schema.ts';
import { checkShape } from './shape.ts';
import { FORMAT_VERSION, type Design, type Project } from '../types.ts';

/** Apart from the table of kinds, so that worker threads need not load the schema library. */
const SHAPE_CHECKS: Record<KindId, typeof checkMachine> = {
  machine: checkMachine,
  linkage: checkLinkage,
  chain: checkChain,
};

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
    if (String(format).trim().toLowerCase() === 'isotrope') {
      const mend = 'Write "isotrope", in small letters and without spaces.';
      refuse(['format'], `It is ${JSON.stringify(format)}.`, mend);
    }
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
  const { kind } = FAMILIES[design.family];
  if (design.chain && kind !== 'chain') {
    refuse([...path, 'chain'], 'Only a chain has this.', 'Remove it, or change the family.');
  }
  SHAPE_CHECKS[kind](design, path);
}

function checkParameterNames(names: string[], path: Path): void {
  if (names.length > LIMITS.parameters) {
    refuse(path, `There are ${names.length} parameters.`, `Keep to ${LIMITS.parameters}.`);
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
