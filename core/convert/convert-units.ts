import { checkProject } from '../project/check.ts';
import { findDesign, settingsOf, unitsOf } from '../project/designs.ts';
import { quote, refuse, suggest } from '../project/input-error.ts';
import { UNITS, type Design, type Project, type Units } from '../project/types.ts';
import { metresPer } from '../project/units.ts';
import { checkScaled, convertDesign, convertSettings } from './designs.ts';
import { scalingOf } from './powers.ts';
import type { Scaling } from './scaling.ts';
import { convertRun, convertStudy } from './studies.ts';

const SETTINGS = ['analysis', 'workspace', 'task'] as const;

const withSettings = (project: Project, design: Design): Design => ({
  ...design,
  ...settingsOf(project, design),
});

/** Each shared setting is converted by the parameters of the first design that follows it. */
function convertShared(project: Project, scalings: Scaling[]): Project {
  const converted = { ...project };
  for (const name of SETTINGS) {
    if (!project[name]) continue;
    const user = project.designs.findIndex((design) => !design[name]);
    const setting = { [name]: project[name] };
    Object.assign(
      converted,
      convertSettings(setting, unitsOf(project), scalings[Math.max(0, user)]),
    );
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
  const factor = metresPer(from) / metresPer(units);
  const { designs, study, runs } = project;
  const scalings = designs.map((design) => scalingOf(withSettings(project, design), from, factor));

  const converted: Project = {
    ...convertShared(project, scalings),
    units,
    designs: designs.map((design, index) => convertDesign(design, from, scalings[index])),
  };
  if (study) {
    const studied = designs.indexOf(findDesign(project, study.design));
    converted.study = convertStudy(study, scalings[studied]);
  }
  if (runs) {
    converted.runs = runs.map((run) =>
      run.units === units ? run : convertRun(run, units, metresPer(run.units) / metresPer(units)),
    );
  }
  designs.forEach((design, index) => {
    const after = withSettings(converted, converted.designs[index]);
    checkScaled(withSettings(project, design), after, factor, ['designs', index]);
  });
  return checkProject(converted);
}
