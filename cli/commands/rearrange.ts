import { type Command, InvalidArgumentError, Option } from 'commander';
import { findDesign, uniqueName } from '../../core/project/designs.ts';
import { refuse } from '../../core/project/input-error.ts';
import { resolveMachine } from '../../core/project/resolve/design.ts';
import type { Project } from '../../core/project/types.ts';
import { equivalenceOf } from '../../core/rearrange/equivalence.ts';
import { moveLeg } from '../../core/rearrange/move-leg.ts';
import { rearrange, type RearrangeOptions } from '../../core/rearrange/rearrange.ts';
import { slideLeg } from '../../core/rearrange/slides.ts';
import { splitJoints } from '../../core/rearrange/split.ts';
import { describeSlideStudy, varySlides } from '../../core/rearrange/study.ts';
import { checkLeg, subjectOf } from '../../core/rearrange/subject.ts';
import { blameFile } from '../../host/files/file-errors.ts';
import { readProject, writeProject } from '../../host/files/project-file.ts';
import { designOption, finiteNumber, wholeNumber, type CommonOptions } from '../options.ts';
import { changeLines, designLines, optionLines } from '../rearrange-report.ts';
import { print, printJson, wrap } from '../terminal/text.ts';

interface Options extends CommonOptions, RearrangeOptions {
  slide?: number;
  way?: number;
  split?: true | number[];
  vary?: boolean;
  symmetric?: boolean;
  out?: string;
  name?: string;
}

function numbers(counts: number[], example: string) {
  return (text: string): number[] => {
    const parts = text.split(',');
    if (counts.includes(parts.length)) return parts.map(finiteNumber);
    throw new InvalidArgumentError(`Write it like ${example}, with a point for decimals.`);
  };
}

const hasJoint = ({ base, platform }: Options) => (base ?? platform) !== undefined;

/** An option that would do nothing is more likely a slip than a wish. */
function checkOptions(options: Options): void {
  const { leg, slide, way, split, vary, symmetric, out, name } = options;
  const needs = (flag: string, what: string) =>
    refuse([flag], 'It does nothing alone.', `Add ${what}.`);
  const movesLeg = hasJoint(options) || slide !== undefined;
  if (movesLeg && leg === undefined) {
    refuse(['--leg'], 'No leg is named.', 'Add --leg, from 1 to 6.');
  }
  if (leg !== undefined && !movesLeg) needs('--leg', '--base, --platform or --slide');
  if (way !== undefined && slide === undefined) needs('--way', '--slide');
  if (symmetric && slide === undefined && !vary) needs('--symmetric', '--slide or --vary');
  if (out !== undefined && !movesLeg && !split && !vary) {
    needs('--out', 'a change, such as --split');
  }
  if (out === undefined && vary) needs('--vary', '--out');
  if (out === undefined && name !== undefined) needs('--name', '--out');
}

function withCopy(project: Project, { design, name }: Options): Project {
  if (name === undefined) return project;
  if (uniqueName(project, name) !== name) {
    refuse(['--name'], 'A design has this name already.', 'Choose another.');
  }
  return { ...project, designs: [...project.designs, { ...findDesign(project, design), name }] };
}

/** The project itself if nothing is to change. A joint is only asked about unless there is `out`. */
function change(project: Project, options: Options): Project {
  const { leg, slide, split, out } = options;
  if (split) {
    const [base, platform] = split === true ? [] : split;
    return splitJoints(project, { design: options.design, base, platform });
  }
  if (slide === undefined && !(hasJoint(options) && out !== undefined)) return project;
  checkLeg(leg);
  return slide === undefined
    ? moveLeg(project, { ...options, leg })
    : slideLeg(project, { ...options, leg, by: slide });
}

function work(project: Project, options: Options) {
  const before = subjectOf(project, options).present;
  const asked = rearrange(project, options);
  const design = options.name ?? asked.design;
  const moved = change(withCopy(project, options), { ...options, design });
  const changed = options.vary ? varySlides(moved, { ...options, design }) : moved;
  if (changed === project) return { changed, result: asked, equivalence: null };

  const { machine } = resolveMachine(changed, findDesign(changed, design));
  const { match, options: found, nearest } = asked;
  const result = { ...rearrange(changed, { design }), match, options: found, nearest };
  return {
    changed,
    result,
    equivalence: before.rank === 6 ? equivalenceOf(before, machine) : null,
  };
}

async function run(file: string, options: Options): Promise<void> {
  checkOptions(options);
  const project = await readProject(file);
  const { changed, result, equivalence } = await blameFile(file, () => work(project, options));
  const files = options.out === undefined ? [] : [options.out];
  for (const out of files) await writeProject(out, changed);
  if (options.json) return printJson({ ...result, equivalence, files });
  const unsaved = changed === project ? [] : ['Nothing was saved: add --out for that.'];
  print(
    ...(result.match && !equivalence ? [] : designLines(result)),
    ...optionLines(result, options),
    equivalence ? changeLines(equivalence) : [],
    options.vary ? wrap(describeSlideStudy(changed)) : [],
    files.length > 0 ? [`Wrote ${files[0]}`] : unsaved,
  );
}

const EXAMPLES = `
Examples:
  isotrope rearrange stage.isotrope --leg 3 --base -120,75.5
  isotrope rearrange stage.isotrope --leg 1 --slide 30 --symmetric --out slid.isotrope
  isotrope rearrange octahedral.isotrope --split 80,50 --name Split --out split.isotrope
  isotrope rearrange stage.isotrope --vary --symmetric --out study.isotrope`;

export function define(command: Command): void {
  const point = numbers([2, 3], '120,-75.5 or 120,-75.5,0');
  const slide = new Option('--slide <distance>', 'slide the leg this far along its curves');
  const split = new Option('--split [base,platform]', "part an octahedral design's double joints");
  command
    .summary("move a hexapod's legs without moving its singularities")
    .description(
      'For six struts between flat plates: the curves along which legs can move while every ' +
        'singularity and assembly mode stays, and the partner of any joint on them.',
    )
    .argument('<file>', 'project')
    .option('--leg <n>', 'the leg to move', wholeNumber(1, 6))
    .option('--base <x,y[,z]>', 'its new base joint; z is taken from the plate if left out', point)
    .option('--platform <x,y[,z]>', 'its new platform joint, in the platform frame', point)
    .addOption(slide.argParser(finiteNumber).conflicts(['base', 'platform']))
    .option('--way <n>', 'which of its ways it slides (default: as now, or 1)', wholeNumber(1, 4))
    .addOption(split.argParser(numbers([2], '80,50')).conflicts('leg'))
    .option('--vary', 'give every leg a slide, and have the study vary them')
    .option('--symmetric', 'legs that are alike by symmetry slide together')
    .option('--out <file>', 'save the changed project; it may be the same file')
    .option('--name <name>', 'save the change as a new design of this name')
    .addOption(designOption())
    .addHelpText('after', EXAMPLES)
    .action(run);
}
