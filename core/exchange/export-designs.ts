import type { Evaluation } from '../analysis/results.ts';
import { evaluate } from '../jobs/evaluate.ts';
import type { JobContext } from '../jobs/types.ts';
import { findDesign } from '../project/designs.ts';
import { quote, refuse, suggest } from '../project/input-error.ts';
import type { AnyModel } from '../project/model.ts';
import { resolveDesign } from '../project/resolve/design.ts';
import type { Project } from '../project/types.ts';
import {
  type Content,
  cutsPlates,
  type ExportFormat,
  type PlateSizes,
  provesByDefault,
  type Subject,
} from './export-format.ts';
import { distinctFileNames, safeFileName } from './file-name.ts';
import { FORMATS } from './formats.ts';

export interface ExportOptions extends PlateSizes {
  format: string;
  /** By name. The first design if left out. */
  designs?: string[];
  /** Prove or refute each task, where the format holds results. Only the report does by default. */
  certify?: boolean;
}

export interface ExportedFile {
  /** One plain file name, made from those of the project and the design. */
  name: string;
  /** The names of the designs that it holds. */
  designs: string[];
  content: Content;
}

export function findFormat(id: string, path = ['format']): ExportFormat {
  const wanted = String(id).toLowerCase();
  if (Object.hasOwn(FORMATS, wanted)) return FORMATS[wanted];
  refuse(path, `There is no format ${quote(String(id))}.`, suggest(wanted, Object.keys(FORMATS)));
}

export function formatsFor(models: AnyModel[]): ExportFormat[] {
  return Object.values(FORMATS).filter(
    (format) => !models.some((each) => format.objection?.(each)),
  );
}

function checkSuited(format: ExportFormat, models: AnyModel[]): void {
  for (const model of models) {
    const objection = format.objection?.(model);
    if (objection === undefined) continue;
    const message = `${format.label} does not suit the design ${quote(model.name)}. ${objection}`;
    const suitable = formatsFor(models).map(({ id }) => id);
    refuse([], message, `These formats do: ${suitable.join(', ')}.`);
  }
}

function checkSizes(format: ExportFormat, sizes: PlateSizes): void {
  for (const name of ['hole', 'margin'] as const) {
    const size = sizes[name];
    if (size === undefined) continue;
    if (!cutsPlates(format)) {
      refuse([name], `${format.label} draws no plates.`, 'Leave this out, or use dxf or svg.');
    }
    if (!(size > 0 && Number.isFinite(size))) refuse([name], `It is ${size}.`, 'Make it above 0.');
  }
}

export interface ExportRequest {
  project: Project;
  subjects: Subject[];
  /** One for each subject, if the format holds results. */
  evaluations: Evaluation[];
  sizes: PlateSizes;
  /** What the names of the files begin with. */
  title: string;
}

export async function writeFiles(
  format: ExportFormat,
  { project, subjects, evaluations, sizes, title }: ExportRequest,
): Promise<ExportedFile[]> {
  checkSizes(format, sizes);
  const designs = subjects.map(({ design }) => design.name);
  const names = distinctFileNames(title, designs, format.extension);
  if (format.holds === 'geometry') {
    const contents = await Promise.all(subjects.map((subject) => format.write(subject, sizes)));
    return contents.map((content, i) => ({ name: names[i], designs: [designs[i]], content }));
  }
  const entries = subjects.map((subject, i) => ({ ...subject, evaluation: evaluations[i] }));
  const name = subjects.length === 1 ? names[0] : safeFileName(title, format.extension);
  return [{ name, designs, content: await format.write(entries, project) }];
}

/** Designs as files for another program: one for all of them, or one each, as the format allows. */
export async function exportDesigns(
  project: Project,
  options: ExportOptions,
  context: JobContext = {},
): Promise<ExportedFile[]> {
  const { designs: names = [project.designs[0].name], hole, margin } = options;
  const format = findFormat(options.format);
  if (names.length === 0) refuse(['designs'], 'It names no design.', 'Name one, or leave it out.');
  const subjects = [...new Set(names)].map((name) => {
    const design = findDesign(project, name);
    return { design, model: resolveDesign(project, design) };
  });
  const sizes = { hole, margin };
  checkSizes(format, sizes);
  checkSuited(
    format,
    subjects.map(({ model }) => model),
  );

  const { runner, signal, onProgress } = context;
  const certify = options.certify ?? provesByDefault(format);
  let done = 0;
  const evaluateOne = async ({ design }: Subject) => {
    const evaluation = await evaluate(
      project,
      { design: design.name, certify },
      { runner, signal },
    );
    onProgress?.({ fraction: ++done / subjects.length });
    return evaluation;
  };
  const evaluations =
    format.holds === 'results' ? await Promise.all(subjects.map(evaluateOne)) : [];
  const title = project.name ?? 'Isotrope';
  return writeFiles(format, { project, subjects, evaluations, sizes, title });
}
