/** A design and its settings in other units, and the check that they are the same machine. */
import { evaluateFormula } from '../expression/evaluate.ts';
import { resolveParameters } from '../expression/parameters.ts';
import { formatNumber } from '../format.ts';
import { pinUnits, readPoseTable } from '../motion/read-table.ts';
import { isTranslation, toWritten } from '../project/coordinates.ts';
import { rewriteDesign, rewriteSettings, usesIn, type Rewrite } from '../project/formulas.ts';
import { quote, refuse, type Path } from '../project/input-error.ts';
import type { Design, Settings, Units } from '../project/types.ts';
import type { Change } from './powers.ts';
import type { Scaling } from './scaling.ts';

export function mapValues<From, To>(
  table: Record<string, From>,
  change: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([name, at]) => [name, change(at, name)]));
}

function rewriteBy(scaling: Scaling): Rewrite {
  return ({ formula, quantity }) => scaling.formula(formula, Number(quantity === 'length'));
}

/** Headings cannot name normalised units, so for those the table is written afresh. */
function rescaledTable(csv: string, from: Units, scaling: Scaling): string {
  const { times, columns } = readPoseTable(csv, from, ['task', 'motion', 'csv']);
  const rows = Array.from(times, (time, row) => [
    time,
    ...[...columns].map(([name, values]) =>
      scaling.number(toWritten(name, values[row]), Number(isTranslation(name))),
    ),
  ]);
  return [['time', ...columns.keys()], ...rows].map((row) => `${row.join()}\n`).join('');
}

/** A motion table keeps its numbers, and its headings say what they are in. */
function withTable<Holder extends Settings>(holder: Holder, change: Change): Holder {
  const { from, to, scaling } = change;
  const motion = holder.task?.motion;
  if (motion?.shape !== 'table') return holder;
  const csv =
    to === 'none'
      ? rescaledTable(motion.csv, from, scaling)
      : pinUnits(motion.csv, from === 'none' ? 'm' : from);
  return { ...holder, task: { ...holder.task, motion: { ...motion, csv } } };
}

export function convertSettings<Holder extends Settings>(holder: Holder, change: Change): Holder {
  return withTable(rewriteSettings(holder, rewriteBy(change.scaling)), change);
}

export function convertDesign(design: Design, change: Change): Design {
  const { scaling } = change;
  const converted = withTable(rewriteDesign(design, [], rewriteBy(scaling)), change);
  if (!design.parameters) return converted;
  const parameters = mapValues(design.parameters, (formula, name) =>
    scaling.formula(formula, scaling.powerOfName(name)),
  );
  return { ...converted, parameters };
}

const AGREEMENT = 1e-9;

function valuesIn(design: Design, path: Path) {
  const scope = resolveParameters(design.parameters ?? {}, [...path, 'parameters']);
  return usesIn(design).map((use) => ({
    ...use,
    value: evaluateFormula(use.formula, scope, [...path, ...use.path]),
  }));
}

/** Refuses unless every length has grown by `factor` and all else is as it was. */
export function checkScaled(before: Design, after: Design, factor: number, path: Path): void {
  const [old, now] = [valuesIn(before, path), valuesIn(after, path)];
  const size = old.reduce(
    (most, { quantity, value }) => (quantity === 'length' ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  old.forEach(({ formula, quantity, value, path: where }, index) => {
    const wanted = quantity === 'length' ? value * factor : value;
    const scale = quantity === 'length' ? size * factor : Math.max(1, Math.abs(value));
    const found = now[index].value;
    if (Math.abs(found - wanted) <= AGREEMENT * scale) return;
    const values = `${formatNumber(found, 10)} in place of ${formatNumber(wanted, 10)}`;
    refuse(
      [...path, ...where],
      `In ${quote(before.name)}, ${quote(String(formula))} cannot be converted: it would give ${values}.`,
      'Write a number there, or let each name in it be a length in every design or in none.',
    );
  });
}
