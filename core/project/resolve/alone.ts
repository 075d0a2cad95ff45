import type { AnyModel } from '../model.ts';
import { resolveDesign } from './design.ts';
import { FORMAT_VERSION, type Design, type Units } from '../types.ts';

/** For a design that carries its own settings, as that of a run does. */
export function resolveAlone(design: Design, units: Units): AnyModel {
  const designs = [design];
  return resolveDesign({ format: 'isotrope', version: FORMAT_VERSION, units, designs }, design);
}
