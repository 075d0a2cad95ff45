import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawMachine } from '../../core/analysis/drawing.ts';
import { reachAlong } from '../../core/analysis/pose-axes.ts';
import { linkage, pose } from '../../core/index.ts';
import { classMap } from '../../core/linkage/classes.ts';
import type { LinkageModel } from '../../core/linkage/model.ts';
import { resolveDesign } from '../../core/project/resolve/design.ts';
import { fourBar, projectWith } from './projects.ts';
import { bruteForce, distance, dot, RADIANS, wrapped } from './sweep.ts';

const angles = (step: number) => Array.from({ length: 360 / step }, (_, i) => i * step - 180);
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

describe.each(['four-bar', 'spherical-four-bar'])('any %s', (family) => {
  const size = fc.noBias(fc.integer({ min: 80, max: 1720 })).map((tenths) => tenths / 10);
  const anyLinkage = fc
    .tuple(fc.tuple(size, size, size, size), fc.constantFrom(1, -1))
    .map(([sizes, branch]) => {
      const project = projectWith(fourBar(family, sizes, branch));
      const report = linkage(project, { steps: 1 });
      const model = resolveDesign(project, project.designs[0]) as LinkageModel;
      const brute = bruteForce(family !== 'four-bar', sizes);
      return { sizes, project, model, report, brute, figures: report.metrics.linkage };
    })
    // A sweep in steps cannot tell which side of a change point a linkage is on.
    .filter(({ figures }) =>
      [figures.inputMargin, figures.outputMargin].every((margin) => Math.abs(margin!) > 0.01),
    );
  const ofClass = (name: string) => anyLinkage.filter(({ report }) => report.class === name);
  const check = <Value>(values: fc.Arbitrary<Value>, holds: (value: Value) => void, runs = 40) =>
    fc.assert(fc.property(values, holds), { seed: 7, numRuns: runs, endOnFailure: true });

  test('has the class that a sweep of each crank finds', () => {
    check(anyLinkage, ({ report, brute }) => {
      const closes = [brute.outputsAt, brute.inputsAt].map((solve) =>
        angles(10).map((angle) => solve(angle).length > 0),
      );
      const roles = closes.map((each) => (each.every(Boolean) ? 'crank' : 'rocker'));
      const found = closes.flat().includes(true) ? roles.join('-') : 'cannot be assembled';
      expect(report.class).toBe(found);
    });
  });

  test('closes its loop where, and how, a search finds', () => {
    const input = fc.noBias(fc.integer({ min: -400, max: 400 }));
    const posed = fc.tuple(anyLinkage, input);
    check(
      posed,
      ([{ sizes, project, model, brute }, at]) => {
        const { reachable, readings, jacobian, transmission } = pose(project, { input: at });
        const outputs = brute.outputsAt(at);
        expect(reachable).toBe(outputs.length > 0);
        if (!reachable) return;
        const output = readings![0].value!;
        expect(Math.min(...outputs.map((each) => Math.abs(wrapped(each - output))))).toBeLessThan(
          1e-6,
        );
        expect(transmission! ** 2 + brute.cosTransmission(at, output) ** 2).toBeCloseTo(1, 8);

        const outputAt = (input: number) => pose(project, { input }).readings![0].value!;
        const rate = wrapped(outputAt(at + 1e-5) - outputAt(at - 1e-5)) / 2e-5;
        expect(1 / jacobian![0][0]).toBeCloseTo(rate, 4);

        const { parts } = drawMachine(model, { input: at }).legs[0];
        const hinges = parts.flatMap((part) => (part.kind === 'joint' ? [[...part.at]] : []));
        sizes.forEach((size, i) => {
          expect(distance(hinges.at(i - 1)!, hinges[i])).toBeCloseTo(brute.chord(size), 8);
        });

        const { rotation } = pose(project, { input: at });
        const dots = rotation.flatMap((row) => rotation.map((other) => dot(row, other)));
        dots.forEach((each, i) => expect(each).toBeCloseTo(i % 4 === 0 ? 1 : 0, 9));

        const [low, high] = reachAlong(model, { input: at }, 'input')!;
        if (high - low >= 360) return;
        const tried = [low - 1e-4, low + 1e-4, high - 1e-4, high + 1e-4];
        const reached = tried.map((input) => pose(project, { input }).reachable);
        expect(reached).toEqual([false, true, true, false]);
        expect(low <= at && at <= high).toBe(true);
      },
      200,
    );
  });

  test('has the transmission figures of a sweep if its input turns', () => {
    const turning = anyLinkage.filter(({ report }) => report.class.startsWith('crank'));
    check(turning, ({ figures, brute }) => {
      const cosines = angles(20).map((at) => brute.cosTransmission(at, brute.outputsAt(at)[0]));
      expect(figures.defect).toBeCloseTo(mean(cosines.map((cosine) => cosine ** 2)), 7);
      expect(figures.bias).toBeCloseTo(mean(cosines), 7);
      expect(figures.worstAngle).toBeCloseTo(
        Math.acos(Math.max(...cosines.map(Math.abs))) / RADIANS,
        5,
      );
    });
  });

  test('has the swing and advance of a sweep if it is a crank-rocker', () => {
    check(ofClass('crank-rocker'), ({ project, figures }) => {
      const outputs = linkage(project, { steps: 3600 }).turn.map(({ output }) => output!);
      const rising = outputs.slice(1).filter((output, i) => output > outputs[i]).length;
      expect(figures.swing).toBeCloseTo(Math.max(...outputs) - Math.min(...outputs), 2);
      expect(Math.abs(figures.advance! - (rising / 10 - 180))).toBeLessThan(0.11);
    });
  });

  test('has the lead of a sweep if it is a drag-link', () => {
    check(ofClass('crank-crank'), ({ project, figures }) => {
      const { turn } = linkage(project, { steps: 720 });
      const turned = Math.abs(turn[360].output! - turn[0].output!);
      expect(figures.lead).toBeCloseTo(Math.abs(turned - 180), 6);
    });
  });

  test('lies in its own class on a map that has no gaps, and in the range of each link', () => {
    check(anyLinkage, ({ model, report }) => {
      const { regions, design, extent } = classMap(model.bar);
      const triangles = regions.map(({ corners }) =>
        corners.map(([x, y], i) => {
          const [nextX, nextY] = corners[(i + 1) % corners.length];
          return (
            ((x - design[0]) * (nextY - design[1]) - (y - design[1]) * (nextX - design[0])) / 2
          );
        }),
      );
      expect(triangles.flat().reduce((a, b) => a + b) / extent ** 2).toBeCloseTo(1, 8);
      const around = regions.find((_, i) => triangles[i].every((area) => area > -1e-9));
      expect(around?.class).toBe(report.class);
      for (const [link, size] of Object.entries(report.links)) {
        const range = report.ranges[link].find(({ from, to }) => from <= size && size <= to);
        expect(range?.class ?? 'cannot be assembled').toBe(report.class);
      }
    });
  });
});
