import { checkProject } from '../project/file/check.ts';
import { findDesign, settingsOf, unitsOf } from '../project/designs.ts';
import { quote, refuse, suggest } from '../project/input-error.ts';
import { UNITS, type Design, type Project, type Units } from '../project/types.ts';
import { checkScaled, convertDesign, convertSettings } from './designs.ts';
import { changeOf, type Change } from './powers.ts';
import { convertRun, convertStudy } from './studies.ts';

const SETTINGS = ['analysis', 'workspace', 'task'] as const;

const withSettings = (project: Project, design: Design): Design => ({
  ...design,
  ...settingsOf(project, design),
});

/** Each shared setting is converted by the parameters of the first design that follows it. */
function convertShared(project: Project, changes: Change[]): Project {
  const converted = { ...project };
  for (const name of SETTINGS.filter((setting) => project[setting])) {
    const follower = project.designs.findIndex((design) => !design[name]);
    const change = changes[Math.max(0, follower)];
    Object.assign(converted, convertSettings({ [name]: project[name] }, change));
  }
  return converted;
}

/**
 * The same machines, tasks, study and runs, written in other units. Normalised geometry counts as
 * metres, as it does for loads. Throws an InputError where a formula would change its meaning.
 */
export function convertUnits(project: Project, units: Units): Project {
  if (!UNITS.includes(units)) {
    refuse([], `There is no unit ${quote(String(units))}.`, suggest(String(units), UNITS));
  }
  const from = unitsOf(project);
  if (from === units) return project;
  const { designs, study, runs } = project;
  const changes = designs.map((design) => changeOf(withSettings(project, design), from, units));

  const converted: Project = {
    ...convertShared(project, changes),
    units,
    designs: designs.map((design, index) => convertDesign(design, changes[index])),
  };
  if (study) {
    const studied = designs.indexOf(findDesign(project, study.design));
    converted.study = convertStudy(study, changes[studied].scaling);
  }
  if (runs) converted.runs = runs.map((run) => convertRun(run, units));
  designs.forEach((design, index) => {
    const after = withSettings(converted, converted.designs[index]);
    const { factor } = changes[index].scaling;
    checkScaled(withSettings(project, design), after, factor, ['designs', index]);
  });
  return checkProject(converted);
}
