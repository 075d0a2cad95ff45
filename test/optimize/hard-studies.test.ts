import { describe, expect, test } from 'vitest';
import { checkProject, optimize, type Study } from '../../core/index.ts';

describe('a delta that must reach its task', () => {
  const REACHES = ['task.margin >= 0', 'task.transmission >= 0.4'];
  const SIZES: Study['vary'] = { rb: [0.08, 0.4], depth: [0.3, 1.3] };

  async function optimum(study: Study, formulas = {}): Promise<number> {
    const parameters = {
      rb: 0.18,
      rp: 0.05,
      crank: 0.3,
      rod: 0.75,
      depth: 0.7,
      qmin: -40,
      qmax: 85,
    };
    const design = { name: 'Delta', family: 'delta', layout: 'rotary-delta' };
    const project = checkProject({
      format: 'isotrope',
      version: 1,
      units: 'm',
      designs: [{ ...design, parameters: { ...parameters, ...formulas } }],
      task: {
        region: { x: [-0.3, 0.3], y: [-0.3, 0.3], z: [-0.1, 0.1] },
        relative: true,
        round: ['x', 'y'],
        load: { mass: 2 },
      },
      study: { constraints: REACHES, ...study },
    });
    const [{ feasible, objectives }] = (await optimize(project)).candidates;
    return feasible ? objectives[0] : Infinity;
  }

  test('gets the catalogue parts that are best when every pair is optimised alone', async () => {
    const [cranks, rods] = [
      [0.2, 0.25, 0.3, 0.35, 0.4],
      [0.4, 0.5, 0.6, 0.7, 0.8],
    ];
    const minimize = ['task.effort'];
    const alone = await Promise.all(
      cranks.flatMap((crank) =>
        rods.map((rod) => optimum({ vary: SIZES, minimize }, { crank, rod })),
      ),
    );
    const vary = {
      rb: SIZES.rb,
      crank: { choices: cranks },
      rod: { choices: rods },
      depth: SIZES.depth,
    };
    for (const seed of [1, 2, 3, 4]) {
      expect((await optimum({ vary, minimize, seed })) / Math.min(...alone)).toBeCloseTo(1, 3);
    }
  });

  test('is as short with an equality as with one link written in terms of the other', async () => {
    const minimize = ['crank + rod'];
    const vary: Study['vary'] = { ...SIZES, crank: [0.1, 0.6] };
    const written = await optimum({ vary, minimize }, { rod: '2*crank' });
    const constraints = [...REACHES, 'rod == 2*crank'];
    for (const seed of [1, 2, 3]) {
      const tied = await optimum({
        vary: { rb: vary.rb, crank: vary.crank, rod: [0.3, 1.4], depth: vary.depth },
        minimize,
        constraints,
        seed,
      });
      expect(tied / written).toBeCloseTo(1, 2);
    }
  });

  test('gets as large a workspace from an equality on parts as from the bound that binds', async () => {
    const crank = { choices: [0.2, 0.25, 0.3, 0.35, 0.4, 0.45] };
    const vary: Study['vary'] = { rb: SIZES.rb, crank, rod: [0.3, 1.4], depth: SIZES.depth };
    const largest = (constraint: string, seed: number) =>
      optimum({ vary, maximize: ['workspace.volume'], constraints: [constraint], seed });
    const bounded = await largest('crank + rod <= 1', 1);
    for (const seed of [1, 2, 3, 4]) {
      expect(Math.abs((await largest('crank + rod == 1', seed)) / bounded - 1)).toBeLessThan(0.015);
    }
  });
});
