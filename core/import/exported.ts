/** Isotrope's own CSV, XLSX and JSON exports, back into designs. */
import * as z from 'zod';
import { convertUnits } from '../convert/convert-units.ts';
import { LIMITS } from '../limits.ts';
import { FAMILIES, type Family } from '../mechanisms/families.ts';
import { checkProject } from '../project/file/check.ts';
import { quote } from '../project/input-error.ts';
import { list, name, number, oneOf, table, text } from '../project/file/schema-parts.ts';
import { checkShape } from '../project/file/shape.ts';
import { LINKS, UNITS, type Design, type LegSpec, type Project } from '../project/types.ts';
import { listSome, type Reading } from './finding.ts';
import { projectOf } from './machine/home.ts';

const error = 'Write an object, in braces.';
const exportedDesign = z.looseObject(
  {
    name,
    family: oneOf(Object.keys(FAMILIES)),
    units: oneOf(UNITS),
    tool: list(number, 3, 3, 'coordinates'),
    legs: z.array(z.looseObject({ type: text }, { error }), { error: 'Write a list of legs.' }),
    chain: z.unknown().optional(),
    parameters: table(number).optional(),
    basis: z.record(z.string(), z.unknown(), { error }).optional(),
    poses: list(z.looseObject({ pose: table(number) }, { error }), 1, LIMITS.poses, 'poses'),
  },
  { error },
);
const exportedFile = z.looseObject({ designs: list(exportedDesign, 1, LIMITS.designs, 'designs') });

type Exported = z.infer<typeof exportedDesign>;
type Fields = Record<string, unknown>;

const pick = (fields: Fields, names: readonly string[]) =>
  Object.fromEntries(
    names.flatMap((key) => ((fields[key] ?? null) === null ? [] : [[key, fields[key]]])),
  );

function legOf(family: Family, leg: Fields & { type: string }): LegSpec {
  const type = Object.values(family.legTypes).find(({ name }) => name === leg.type);
  const fields = Object.entries(pick(leg, Object.keys(type?.fields ?? {}))).map(([key, value]) => {
    const isFlatPoint = family.flat && key !== 'limits' && Array.isArray(value);
    return [key, isFlatPoint ? value.slice(0, 2) : value];
  });
  return { type: leg.type, ...Object.fromEntries(fields) } as LegSpec;
}

/** The project's check sees to the values. */
function designOf(exported: Exported): Design {
  const { name, tool, legs, chain, parameters, basis = {}, poses } = exported;
  const family = FAMILIES[exported.family];
  const design = { name, family: family.id, home: poses[0].pose };
  if (family.kind === 'chain') return { ...design, parameters, chain } as Design;
  if (family.kind === 'linkage') {
    return { ...design, links: pick(legs.at(0) ?? {}, [...LINKS, 'branch']) } as Design;
  }
  return {
    ...design,
    legs: legs.map((leg) => legOf(family, leg)),
    ...(tool.some(Boolean) && { tool }),
    analysis: pick(basis, ['characteristicLength', 'norm']),
  };
}

export function projectOfExport(data: unknown, reading: Reading): Project {
  checkShape(exportedFile, data, []);
  const { designs } = data as z.infer<typeof exportedFile>;
  const units = reading.options.units ?? designs[0].units;
  const converted = designs.map((each) => {
    const alone = checkProject(projectOf(designOf(each), each.units));
    return (each.units === units ? alone : convertUnits(alone, units)).designs[0];
  });
  const names = listSome(designs.map(({ name }) => quote(name)));
  reading.state('shape', `An Isotrope export of ${names}.`);
  reading.state('units', `Lengths are in ${units}.`);
  reading.assume(
    'text',
    'An export holds no layout, task, study, keep-outs, couplings or ratings.',
  );
  return { ...projectOf(converted[0], units), designs: converted };
}
