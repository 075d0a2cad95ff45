import { CONVENTIONS, type DataSheet, dataSheet, unitName } from './data-sheet.ts';
import type { ExportFormat } from './export-format.ts';

function designObject({ evaluation, units, tool, legs, poses }: DataSheet) {
  const { name, family, parameters, metrics, errors, reasons, basis } = evaluation;
  return {
    name,
    family,
    units,
    parameters,
    tool,
    legs: legs.map(({ type, actuator, fields, jointsAtHome }, index) => ({
      leg: index + 1,
      type,
      ...Object.fromEntries(fields.map((field) => [field.name, field.value])),
      actuatorUnit: unitName(actuator, units),
      jointsAtHome,
    })),
    metrics,
    metricUnits: evaluation.units,
    errors,
    reasons,
    basis,
    proof: evaluation.proof,
    poses,
  };
}

export const json: ExportFormat = {
  id: 'json',
  label: 'JSON',
  description: 'Parameters, legs, joints, metrics and test poses, for your own programs.',
  extension: 'json',
  mediaType: 'application/json',
  suits: () => true,
  write(entries) {
    const designs = entries.map((entry) => designObject(dataSheet(entry)));
    const document = { format: 'isotrope-export', version: 1, conventions: CONVENTIONS, designs };
    return `${JSON.stringify(document, null, 2)}\n`;
  },
};
