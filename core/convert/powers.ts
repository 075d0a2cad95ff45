/** Which of a design's parameters and metrics hold lengths, and to what power. */
import { metricUnits } from '../analysis/metrics/metrics.ts';
import { parseExpression } from '../expression/parse.ts';
import { inferQuantities } from '../project/quantities.ts';
import { resolveAlone } from '../project/resolve/alone.ts';
import type { Design, Units } from '../project/types.ts';
import { metresPer } from '../project/units.ts';
import { Scaling } from './scaling.ts';

const POWERS: Record<string, number> = { cm: 1, 'cm²': 2, 'cm³': 3 };

/** Read from their units in centimetres, which no fixed unit such as N/mm is written in. */
function metricPowers(design: Design, units: Units): [string, number][] {
  const named = metricUnits({ ...resolveAlone(design, units), units: 'cm' });
  return Object.entries(named).map(([id, unit]) => [
    id,
    POWERS[/cm[²³]?/.exec(unit)?.[0] ?? ''] ?? 0,
  ]);
}

/** A change of units, as it acts on one design's formulas. */
export interface Change {
  from: Units;
  to: Units;
  scaling: Scaling;
}

/** The design must carry the settings that apply to it. */
export function changeOf(design: Design, from: Units, to: Units): Change {
  const factor = metresPer(from) / metresPer(to);
  const powers = new Map(metricPowers(design, from));
  for (const [name, quantity] of inferQuantities(design)) {
    powers.set(name, Number(quantity === 'length'));
  }
  const formulas = new Map(Object.entries(design.parameters ?? {}));
  // A parameter whose use does not tell is what its own formula makes it, or else a plain number.
  const scaling: Scaling = new Scaling(factor, (name) => {
    const formula = formulas.get(name);
    if (!powers.has(name) && typeof formula === 'string') {
      powers.set(name, scaling.powerOf(parseExpression(formula, [])) ?? 0);
    }
    return powers.get(name) ?? 0;
  });
  return { from, to, scaling };
}
