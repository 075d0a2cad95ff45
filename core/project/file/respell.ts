/** Keys and keywords that differ from the format's only in letter case, width or spaces. */
import * as z from 'zod';
import { FAMILIES } from '../../mechanisms/families.ts';
import { formatPath, quote, type Path } from '../input-error.ts';
import { legSchema, projectSchema } from './schema.ts';

type Fields = Record<string, unknown>;

const MOST_LISTED = 3;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const fold = (text: string) => text.normalize('NFKC').trim().toLowerCase();

function match(written: string, known: readonly unknown[]): string {
  if (known.includes(written)) return written;
  const folded = fold(written);
  const same = known.filter((each) => typeof each === 'string' && fold(each) === folded);
  return same.length === 1 ? (same[0] as string) : written;
}

/** Of a union's choices: a pair for a list, and for an object the one that its "shape" names. */
function isMeant(option: z.core.$ZodType, value: unknown): boolean {
  if (!isFields(value)) return option instanceof z.ZodTuple;
  if (!(option instanceof z.ZodObject)) return false;
  const tag: unknown = option.shape.shape;
  return (
    !(tag instanceof z.ZodLiteral) ||
    tag.values.has(typeof value.shape === 'string' && fold(value.shape))
  );
}

/** The project as it was meant, and a note that says so; undefined if nothing is misspelled so. */
export function respell(project: unknown): { value: unknown; note: string } | undefined {
  const listed: string[] = [];
  let count = 0;

  function take<Value>(written: string, meant: Value, path: Path): Value {
    if (meant !== written && count++ < MOST_LISTED) {
      listed.push(`${quote(written)} as ${JSON.stringify(meant)} at ${formatPath(path)}`);
    }
    return meant;
  }

  function walkFields(shape: z.core.$ZodShape, fields: Fields, path: Path): Fields {
    const entries = Object.entries(fields).map(([written, item]) => {
      const meant = match(written, Object.keys(shape));
      const key = Object.hasOwn(fields, meant) ? written : take(written, meant, [...path, meant]);
      return [key, Object.hasOwn(shape, key) ? walk(shape[key], item, [...path, key]) : item];
    });
    const tidy = Object.fromEntries(entries) as Fields;
    if (Object.keys(tidy).length < entries.length) return fields;
    return 'family' in shape ? withLegs(tidy, path) : tidy;
  }

  /** A leg's fields depend on its family and its type. */
  function withLegs(design: Fields, path: Path): Fields {
    const family = Object.values(FAMILIES).find(({ id }) => id === design.family);
    if (!family || !Array.isArray(design.legs)) return design;
    const legs = design.legs.map((leg: unknown, i) => {
      const written = isFields(leg) && typeof leg.type === 'string' ? fold(leg.type) : '';
      const type = Object.values(family.legTypes).find(({ name }) => fold(name) === written);
      return type ? walk(legSchema(family, type), leg, [...path, 'legs', i]) : leg;
    });
    return { ...design, legs };
  }

  function walk(schema: z.core.$ZodType, value: unknown, path: Path): unknown {
    if (schema instanceof z.ZodOptional) return walk(schema.unwrap(), value, path);
    if (schema instanceof z.ZodArray && Array.isArray(value)) {
      return value.map((item, i) => walk(schema.element, item, [...path, i]));
    }
    if (schema instanceof z.ZodObject && isFields(value)) {
      return walkFields(schema.shape, value, path);
    }
    if (schema instanceof z.ZodTuple && Array.isArray(value)) {
      return walk(z.array(schema.def.items[0]), value, path);
    }
    if (schema instanceof z.ZodRecord && isFields(value)) {
      const walkItem = ([key, item]: [string, unknown]) => [
        key,
        walk(schema.valueType, item, [...path, key]),
      ];
      return Object.fromEntries(Object.entries(value).map(walkItem));
    }
    if (schema instanceof z.ZodUnion && typeof value === 'object') {
      return walk(
        schema.options.find((option) => isMeant(option, value)) ?? z.never(),
        value,
        path,
      );
    }
    if (typeof value !== 'string') return value;
    if (schema instanceof z.ZodEnum) return take(value, match(value, schema.options), path);
    if (schema instanceof z.ZodLiteral) return take(value, match(value, [...schema.values]), path);
    const isNumber = schema instanceof z.ZodNumber && /^-?\d+(\.\d+)?$/.test(value);
    return isNumber ? take(value, Number(value), path) : value;
  }

  const value = walk(projectSchema, project, []);
  if (count === 0) return undefined;
  const more = count > MOST_LISTED ? `, and ${count - MOST_LISTED} more like them` : '';
  return { value, note: `Read ${listed.join(', ')}${more}.` };
}
