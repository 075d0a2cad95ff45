import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { metricValue } from '../../core/analysis/metrics/metrics.ts';
import { evaluate, keepCandidate, parseProject, serializeProject } from '../../core/index.ts';
import { FORMAT_VERSION } from '../../core/project/types.ts';

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1);

// These files stand for users' own: they are never edited, whatever else changes.
describe.each(VERSIONS)('a project saved in version %i', (version) => {
  const text = readFileSync(
    new URL(`../fixtures/saved/version-${version}.isotrope`, import.meta.url),
    'utf8',
  );

  test('opens whole, and saves whole', () => {
    const saved = JSON.parse(serializeProject(parseProject(text)));
    expect(saved).toMatchObject({ ...JSON.parse(text), version: FORMAT_VERSION });
  });

  test('still gives the figures that its run recorded', async () => {
    const project = parseProject(text);
    const [run] = project.runs;
    const kept = keepCandidate(project, run, 0, 'Again');
    const { metrics } = await evaluate(kept, { design: 'Again' });
    for (const [group, figures] of Object.entries(run.candidates[0].metrics)) {
      for (const [name, then] of Object.entries(figures)) {
        const now = metricValue(metrics, `${group}.${name}`);
        if (then === null) expect(now, name).toBeNull();
        else expect(Math.abs(now - then), name).toBeLessThanOrEqual(0.005 * Math.abs(then) + 1e-6);
      }
    }
  });
});
