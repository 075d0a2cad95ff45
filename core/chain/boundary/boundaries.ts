/** The boundary and the barriers of any chain's workspace (Bohigas, Manubens and Ros 2012). */
import { runEach, runOn } from '../../jobs/runner.ts';
import type { JobContext } from '../../jobs/types.ts';
import { toWritten } from '../../project/coordinates.ts';
import { checkWhole, quote, refuse } from '../../project/input-error.ts';
import { resolveDesign } from '../../project/resolve/design.ts';
import type { Coordinate, Project } from '../../project/types.ts';
import { isolate } from '../../survey/survey.ts';
import { isChain } from '../model.ts';
import { crossingsOf, CURVE_KINDS, type Crossings } from './barriers.ts';
import { coverOf, hullOf } from './cover.ts';
import { around, distanceFromChord, PlaneIndex } from './plane-index.ts';
import type { Box } from './prune.ts';
import { Writer, type Boundaries } from './result.ts';
import { deal, search } from './search.ts';
import { sliceOf, type SliceOptions } from './slice.ts';
import { ANGLE_SPANS, type Pair, type Slice } from './system.ts';
import type { Arc, Traced } from './trace.ts';

export interface BoundariesOptions extends SliceOptions {
  design?: string;
  /** Into how many cells each side of the workspace's extent is divided. */
  resolution?: number;
  /** The most boxes to examine. */
  budget?: number;
}

export const RESOLUTION = { least: 20, usual: 200, most: 2000 };
export const USUAL_BUDGET = 20_000_000;
/** In radians and sizes of the chain: narrow enough for Newton's method to start from. */
const BOX_WIDTH = 0.12;
/** The first pass only has to show how far the workspace extends. */
const FIRST_PASS = { width: 0.25, cell: [Infinity, Infinity] as Pair };
const MOST_PASSES = 2;
const CLASSING_TASKS = 8;
/** Regions are filled in at least this many rows. */
const LEAST_ROWS = 800;

/** The same context, with its progress as one stage of the whole. */
function stage(context: JobContext, from: number, to: number): JobContext {
  const onProgress = ({ fraction }: { fraction: number }) =>
    context.onProgress?.({ fraction: from + (to - from) * fraction });
  return { ...context, onProgress };
}

function cellFor({ plane }: Slice, boxes: Box[], resolution: number): Pair {
  const hull = hullOf(boxes);
  const [width, height] = plane.map((name, i) => {
    const extent = hull[2 * i + 1] - hull[2 * i];
    return (extent > 0 ? extent : 2 * (ANGLE_SPANS[name] ?? 1)) / resolution;
  });
  return [width, height];
}

/** Curves are traced from the `seeds`: the boxes of the last pass that was finished, if any was. */
async function enclose(slice: Slice, resolution: number, budget: number, context: JobContext) {
  const { paving, limited } = await runOn(context.runner, 'paveChain', slice);
  let found = await search(
    { slice, boxes: paving, limited, fineness: FIRST_PASS, budget },
    stage(context, 0, 0.4),
  );
  let cell = cellFor(slice, [...found.finished, ...found.waiting], resolution);
  let seeds: Box[] | null = null;
  let { examined } = found;
  for (let pass = 0; found.waiting.length === 0; pass++) {
    seeds = found.finished;
    // Wide boxes overstate the extent, and some turn out to be empty.
    const fitting = cellFor(slice, seeds, resolution);
    const isFine = pass > 0 && fitting.every((size, i) => size > cell[i] / 2);
    if (isFine || pass === MOST_PASSES) break;
    cell = fitting;
    // The bounds err by the square of a box's width, which must not outgrow a cell.
    const fineness = { width: Math.min(BOX_WIDTH, 1.5 * Math.sqrt(Math.min(...cell))), cell };
    found = await search(
      { slice, boxes: seeds, limited: [], fineness, budget: budget - examined },
      stage(context, pass === 0 ? 0.4 : 0.7, 0.7),
    );
    examined += found.examined;
  }
  return { ...found, examined, paving, cell, seeds };
}

type Enclosed = Awaited<ReturnType<typeof enclose>>;

function byFace(boxes: Box[]): Box[][] {
  const faces = new Map<string, Box[]>();
  for (const box of boxes) {
    const face = faces.get(box.stops.join()) ?? [];
    faces.set(box.stops.join(), face);
    face.push(box);
  }
  return [...faces.values()];
}

/** Lone points, and boxes in doubt, say nothing where a curve or another of them passes. */
function tidy(traced: Traced[], cell: Pair): Traced {
  const drawn = new PlaneIndex<[Pair, Pair]>(cell);
  function isNew(point: Pair): boolean {
    const near = drawn.near(around(point, point, cell));
    if (near.some((chord) => distanceFromChord(point, ...chord, cell) < 1)) return false;
    drawn.add([point, point], around(point, point));
    return true;
  }
  const all = traced.flatMap(({ arcs }) => arcs);
  const curves = all.filter(({ points }) => points.length > 1);
  for (const { points } of curves) {
    points.slice(1).forEach(({ outputs }, i) => {
      drawn.add([points[i].outputs, outputs], around(points[i].outputs, outputs));
    });
  }
  const lone = all.filter(({ points }) => points.length === 1 && isNew(points[0].outputs));
  return { arcs: [...curves, ...lone], doubtful: traced.flatMap((t) => t.doubtful).filter(isNew) };
}

/** Null if it is cancelled, or if the first pass was not finished. */
async function draw(slice: Slice, found: Enclosed, resolution: number, context: JobContext) {
  const { paving, cell, seeds } = found;
  if (!seeds || context.signal?.aborted) return null;
  const rowHeight = cell[1] * Math.min(0.5, resolution / LEAST_ROWS);
  const faces = byFace(seeds).map((boxes) => ({ slice, boxes, cell }));
  const traced = await runEach(stage(context, 0.7, 0.8), 'traceSingularities', faces);
  const { arcs, doubtful } = tidy(traced, cell);
  const crossed = crossingsOf(arcs, cell).map((each, i): [Arc, Crossings] => [arcs[i], each]);
  const tasks = deal(crossed, CLASSING_TASKS).map((hand) => ({ slice, paving, cell, arcs: hand }));
  const classed = (await runEach(stage(context, 0.8, 0.98), 'classSingularities', tasks)).flat();
  if (context.signal?.aborted) return null;
  const outlines = classed.map(({ kind, points }) => ({
    kind,
    points: points.map(({ outputs, normal }) => ({ outputs, normal })),
  }));
  const filling = { slice, paving, cell, rowHeight, curves: outlines };
  const regions = await runOn(context.runner, 'fillRegions', filling);
  const curves = CURVE_KINDS.flatMap((kind) => classed.filter((arc) => arc.kind === kind));
  return { curves, regions, doubtful };
}

/** Covers every assembly mode. Cancelling it returns the enclosure so far, which still holds. */
export async function boundaries(
  project: Project,
  options: BoundariesOptions = {},
  context: JobContext = {},
): Promise<Boundaries> {
  const { resolution = RESOLUTION.usual, budget = USUAL_BUDGET } = options;
  checkWhole('resolution', resolution, RESOLUTION.least, RESOLUTION.most);
  checkWhole('budget', budget, 1, 1e10);
  const alone = isolate(project, options.design);
  const model = resolveDesign(alone, alone.designs[0]);
  if (!isChain(model)) {
    const message = `This needs a chain, but ${quote(model.name)} is a ${model.family.id}.`;
    refuse(['designs', 0, 'family'], message, 'For a platform on legs, use the workspace map.');
  }
  const slice = sliceOf(model, options);
  const { plane, held } = slice;

  const found = await enclose(slice, resolution, budget, context);
  const drawn = await draw(slice, found, resolution, context);
  const isWhole = drawn && found.waiting.length === 0;
  const kept = [...found.finished, ...found.waiting];
  const writer = new Writer(slice);
  const heldValues = Object.entries(held) as [Coordinate, number][];
  return {
    design: model.name,
    units: model.units,
    status: isWhole ? 'finished' : context.signal?.aborted ? 'stopped' : 'exhausted',
    plane,
    at: Object.fromEntries(heldValues.map(([name, value]) => [name, toWritten(name, value)])),
    free: model.chain.output.coordinates.filter((name) => !plane.includes(name) && !(name in held)),
    cell: writer.pair(found.cell),
    enclosure: coverOf(kept, [found.cell[0] / 2, found.cell[1] / 2]).map(writer.rectangle),
    boxes: { examined: found.examined, kept: kept.length },
    doubtful: drawn?.doubtful.map(writer.pair) ?? [],
    curves: drawn?.curves.map(writer.curve) ?? [],
    regions: drawn?.regions.map(writer.region) ?? [],
  };
}
