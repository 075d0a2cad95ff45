import type { Figures } from '../analysis/metrics/figures.ts';
import { EFFORTS, measureModel } from '../analysis/metrics/measure-model.ts';
import { InputError } from '../project/input-error.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';

export type Accuracy = keyof typeof EFFORTS;

interface Variant {
  /** Of one design. */
  project: Project;
  metrics: string[];
  accuracy: Accuracy;
}

export type MeasuredVariant =
  { parameters: Record<string, number>; figures: Figures } | { fault: string };

/** The metrics asked for and no others, or why the dimensions make no machine. */
export function measureVariant({ project, metrics, accuracy }: Variant): MeasuredVariant {
  try {
    const model = resolveDesign(project, project.designs[0]);
    const effort = { ...EFFORTS[accuracy], wants: (id: string) => metrics.includes(id) };
    return { parameters: model.parameters, figures: measureModel(model, effort, 'double').figures };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.problems;
    return { fault: `No such machine (${path.at(-1) ?? 'design'}): ${message}` };
  }
}
