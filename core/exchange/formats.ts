import { csv } from './csv.ts';
import type { ExportFormat } from './export-format.ts';
import { json } from './json.ts';

export type { ExportEntry, ExportFormat } from './export-format.ts';

export const FORMATS: Record<string, ExportFormat> = { csv, json };
