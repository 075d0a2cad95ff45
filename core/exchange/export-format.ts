import type { Evaluation } from '../analysis/results.ts';
import type { AnyModel } from '../project/model.ts';
import type { Design } from '../project/types.ts';

export interface ExportEntry {
  model: AnyModel;
  design: Design;
  evaluation: Evaluation;
}

export interface ExportFormat {
  id: string;
  label: string;
  description: string;
  /** Without its dot. */
  extension: string;
  mediaType: string;
  suits(model: AnyModel): boolean;
  write(entries: ExportEntry[]): string;
}
