import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as library from '../../core/index.ts';
import * as nodeLibrary from '../../host/index.ts';
import { ROOT } from '../support/build.ts';
import { strutStage } from '../support/projects.ts';

// A name may join these lists, but none may ever leave them.
test('the library exports what it has promised, and nothing by accident', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'addRun',
    'adoptMode',
    'adoptPlan',
    'assemble',
    'boundaries',
    'boundary',
    'certify',
    'checkProject',
    'convertUnits',
    'evaluate',
    'exportDesigns',
    'heatmap',
    'importPoses',
    'importTable',
    'influence',
    'inverse',
    'keepCandidate',
    'linkage',
    'loads',
    'map',
    'mobility',
    'modes',
    'motion',
    'motionTable',
    'moveLeg',
    'optimize',
    'parasitic',
    'parseProject',
    'pose',
    'rearrange',
    'redundancy',
    'serializeProject',
    'singularities',
    'slideLeg',
    'splitJoints',
    'sweep',
    'synthesizeLinkage',
    'tolerances',
    'track',
    'tracker',
    'travel',
    'varyMode',
    'varySlides',
    'zone',
  ]);
  expect(Object.keys(nodeLibrary).sort()).toEqual(['WorkerPool', 'readProject', 'writeProject']);
});

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

function typesOf(file: string): string[] {
  const { statements } = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest);
  const declared = statements.filter(
    (each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
  );
  const passedOn = statements.filter(ts.isExportDeclaration).flatMap((declaration) => {
    const { exportClause, isTypeOnly } = declaration;
    if (!exportClause || !ts.isNamedExports(exportClause)) throw new Error('Name each export.');
    return exportClause.elements.filter((element) => isTypeOnly || element.isTypeOnly);
  });
  return [...declared, ...passedOn].map(({ name }) => name.text).sort();
}

test('so do its types', () => {
  expect(typesOf('core/index.ts')).toEqual([
    'Advice',
    'AssembleOptions',
    'Assembly',
    'AssemblyMode',
    'Blockage',
    'Boundaries',
    'BoundariesOptions',
    'Boundary',
    'BoundaryOptions',
    'Candidate',
    'Certificate',
    'CertifyOptions',
    'Design',
    'EvaluateOptions',
    'Evaluation',
    'ExportOptions',
    'ExportedFile',
    'Finding',
    'Heatmap',
    'HeatmapOptions',
    'ImportOptions',
    'ImportPosesOptions',
    'Imported',
    'Influence',
    'InfluenceOptions',
    'Inverse',
    'InverseOptions',
    'JobContext',
    'LinkageAim',
    'LinkageReport',
    'Loads',
    'LoadsOptions',
    'MapOptions',
    'MobilityOptions',
    'MobilityReport',
    'Modes',
    'ModesOptions',
    'Motion',
    'MotionOptions',
    'MotionTable',
    'MotionTableOptions',
    'MoveLegOptions',
    'OptimizeOptions',
    'Parasitic',
    'ParasiticOptions',
    'Pose',
    'PoseReport',
    'Problem',
    'Project',
    'RearrangeOptions',
    'Rearrangement',
    'Redundancy',
    'RedundancyOptions',
    'Run',
    'SingularCurve',
    'Singularities',
    'SingularitiesOptions',
    'SlideOptions',
    'SplitOptions',
    'Study',
    'StudyProgress',
    'Sweep',
    'SweepOptions',
    'TaskRunner',
    'Tolerances',
    'TolerancesOptions',
    'Track',
    'TrackOptions',
    'TrackerOptions',
    'Travel',
    'TravelOptions',
    'VarySlidesOptions',
    'WorkspaceMap',
    'Zone',
    'ZoneOptions',
  ]);
  expect(typesOf('host/index.ts')).toEqual(['WorkerPoolOptions']);
});

test('and so do the paths that can be imported', () => {
  const { exports } = JSON.parse(read('package.json'));
  expect(Object.keys(exports)).toEqual(['.', './node', './project.schema.json', './package.json']);
});

test.each([
  ['exportDesigns', { format: 'dxf', design: 'Stage' }, 'Did you mean "designs"?'],
  ['exportDesigns', { format: 'dxf', designs: 'Stage' }, 'Write a list of names'],
  ['exportDesigns', undefined, 'format: This field is missing.'],
  ['evaluate', 'Stage', 'Write an object'],
  ['evaluate', { accuracy: 'fine' }, 'Use one of: coarse, full.'],
  ['certify', null, 'Write an object'],
  ['slideLeg', { leg: 1, by: 10, symetric: true }, 'Did you mean "symmetric"?'],
  ['optimize', { seed: -1 }, 'Write a whole number from 0'],
])('%s refuses the options %j', async (name, options, mend) => {
  const call = async () => library[name](strutStage(), options);
  const error = await call().catch((refusal) => refusal);
  expect(error).toBeInstanceOf(library.InputError);
  expect(error.message).toContain(mend);
});

test("a file's name is refused in place of its project", async () => {
  await expect(library.evaluate('stage.isotrope')).rejects.toThrow('This needs a project.');
  expect(() => library.pose('stage.isotrope')).toThrow('This needs a project.');
});
