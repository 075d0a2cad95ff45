import { expect, it } from 'vitest';
import { compareEvaluations } from '../../core/analysis/compare.ts';
import type { Evaluation, EvaluationBasis } from '../../core/analysis/results.ts';

function design(figure: number, error = 0, basis: Partial<EvaluationBasis> = {}): Evaluation {
  return {
    name: `Design ${figure}`,
    family: 'hexapod',
    parameters: { rb: 300 },
    metrics: {
      home: { dexterity: figure, transmission: figure },
      workspace: { volume: figure, gci: figure },
      task: { gci: null, margin: figure },
    },
    errors: { workspace: { volume: error, gci: error } },
    reasons: {},
    units: {},
    inactive: [],
    witnesses: {},
    advice: [],
    basis: {
      units: 'mm',
      norm: 'frobenius',
      measure: 'uniform',
      characteristicLength: 100,
      lengthIsDefault: false,
      workspaceCoordinates: ['x', 'y', 'z'],
      volumeUnit: 'mm³',
      workspace: 'free',
      task: 'small',
      ...basis,
    },
  };
}

function gciRow(designs: Evaluation[], baseline?: number) {
  return compareEvaluations(designs, baseline).metrics.find(({ id }) => id === 'workspace.gci')!;
}

it('marks the best, and takes differences from the baseline', () => {
  expect(gciRow([design(0.25), design(0.75), design(0.5)], 2)).toMatchObject({
    best: [1],
    differences: [-0.25, 0.25, null],
    comparable: true,
  });
});

it('crowns no best among figures that agree within their errors, or but for rounding', () => {
  expect(gciRow([design(0.5, 0.002), design(0.503, 0.002)]).best).toEqual([]);
  expect(gciRow([design(0.5, 0.001), design(0.503, 0.001)]).best).toEqual([1]);
  expect(gciRow([design(0.3), design(0.1 + 0.2)]).best).toEqual([]);
  expect(gciRow([design(1), design(0.99997)]).best).toEqual([]);
});

it('lets leaders that cannot be told apart share the mark', () => {
  expect(gciRow([design(0.2, 0.01), design(0.5, 0.01), design(0.51, 0.01)]).best).toEqual([1, 2]);
});

it.each([
  [{ characteristicLength: 200 }, ['home.dexterity', 'workspace.gci'], '100 mm; 200 mm'],
  [{ norm: 'spectral' }, ['home.dexterity', 'workspace.gci'], 'frobenius; spectral'],
  [{ measure: 'coordinates' }, ['workspace.volume', 'workspace.gci'], 'uniform; coordinates'],
  [{ workspace: 'level' }, ['workspace.volume', 'workspace.gci'], 'different boxes'],
  [{ task: 'large' }, ['task.margin'], 'different tasks'],
  [{ volumeUnit: 'm³' }, ['workspace.volume'], 'mm³; m³'],
])('does not rank what rests on %j, and says why', (basis, ids, caveat) => {
  const { metrics, caveats } = compareEvaluations([design(0.25), design(0.5, 0, basis)]);
  expect(metrics.filter(({ comparable }) => !comparable).map(({ id }) => id)).toEqual(ids);
  for (const { id, best, differences } of metrics) {
    expect([best, differences[1]]).toEqual(ids.includes(id) ? [[], null] : [[1], 0.25]);
  }
  expect(caveats).toEqual([expect.stringContaining(caveat)]);
});

it('ranks dexterity, with a caveat, only if every length is the default one', () => {
  const byDefault = (figure: number, characteristicLength: number) =>
    design(figure, 0, { characteristicLength, lengthIsDefault: true });
  const designs = [byDefault(0.25, 200), byDefault(0.5, 150)];
  expect(gciRow(designs)).toMatchObject({ comparable: true, best: [1] });
  expect(compareEvaluations(designs).caveats).toEqual([expect.stringContaining('200 mm; 150 mm')]);
  expect(gciRow([...designs, design(0.75)]).comparable).toBe(false);
});

it('ranks different families by transmission at home alone', () => {
  const { metrics } = compareEvaluations([design(0.25), { ...design(0.5), family: 'planar' }]);
  expect(metrics.filter(({ comparable }) => comparable)).toMatchObject([
    { id: 'home.transmission' },
  ]);
});

it('lists every parameter of any design, and only the metrics that some design has', () => {
  const other = { ...design(0.5), parameters: { rb: 320, constructor: 1 } };
  const { parameters, metrics, caveats } = compareEvaluations([design(0.25), other]);
  expect(parameters).toMatchObject([
    { id: 'rb', values: [300, 320], differences: [null, 20], best: [] },
    { id: 'constructor', values: [null, 1], differences: [null, null] },
  ]);
  expect(metrics.map(({ id }) => id)).not.toContain('task.gci');
  expect(caveats).toEqual([]);
});
