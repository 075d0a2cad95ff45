import { FAMILIES } from '../../mechanisms/families.ts';
import { LAYOUTS } from '../../mechanisms/layouts/index.ts';
import { quote, refuse, suggest, type Path } from '../input-error.ts';
import { oneOf } from './schema-parts.ts';
import { legSchema } from './schema.ts';
import { checkShape } from './shape.ts';
import type { Design, LegSpec } from '../types.ts';

export function checkMachine(design: Design, path: Path): void {
  if (design.links) {
    refuse([...path, 'links'], 'Only a four-bar has links.', 'Remove them, or change the family.');
  }
  if (design.tool?.length === 2 && !FAMILIES[design.family].flat) {
    refuse([...path, 'tool'], 'It has only two coordinates.', 'Write it as [x, y, z].');
  }
  if (design.layout !== undefined) checkLayout(design, design.layout, path);
  else if (design.legs) checkLegs(design, design.legs, [...path, 'legs']);
  else refuse([...path, 'legs'], 'This field is missing.', 'Give either "legs" or a "layout".');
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
