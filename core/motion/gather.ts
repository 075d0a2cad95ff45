/** Has a motion traced stretch by stretch, and joins the pieces in the units that people read. */
import { runEach } from '../jobs/runner.ts';
import type { JobContext } from '../jobs/types.ts';
import { hasRevoluteActuator } from '../mechanisms/machine.ts';
import type { Model } from '../project/model.ts';
import { statusOf, type SurveyStatus } from '../survey/survey.ts';
import { SIGNALS, type Signal } from './dynamics.ts';
import { STRETCH } from './follow.ts';
import { unwrap } from './read-table.ts';
import type { TraceInput, Traces } from './trace.ts';
import { stretchesOf } from './trajectory.ts';
import { signalFactor } from './units.ts';

/** Each piece begins with the entry that ends the one before. */
function join(pieces: Float64Array[]): Float64Array {
  const whole = new Float64Array(pieces.reduce((length, piece) => length + piece.length - 1, 1));
  let start = 0;
  for (const piece of pieces) {
    whole.set(piece, start);
    start += piece.length - 1;
  }
  return whole;
}

function written(model: Model, leg: number, signal: Signal, values: Float64Array): Float64Array {
  const own = model.machine.legs[leg];
  if (signal === 'position' && hasRevoluteActuator(own)) {
    const { min = -Math.PI, max = Math.PI } = own.values as { min?: number; max?: number };
    unwrap(values, (min + max) / 2);
  }
  const factor = signalFactor(model, leg, signal);
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}

/** If it is cancelled, it holds the first stretch at least. */
export async function gather(
  model: Model,
  { times, ...input }: TraceInput,
  { signal, onProgress, runner }: JobContext,
): Promise<Traces & { status: SurveyStatus }> {
  const inputs = stretchesOf(times, 2 * STRETCH).map((stretch) => ({ ...input, times: stretch }));
  let pieces = await runEach({ signal, onProgress, runner }, 'traceMotion', inputs);
  if (pieces.length === 0) pieces = await runEach({ runner }, 'traceMotion', inputs.slice(0, 1));

  const whole = (pick: (piece: Traces) => Float64Array) => join(pieces.map(pick));
  const columnsOf = (name: Signal) =>
    pieces[0].signals[name].map((_, leg) => {
      const values = whole((piece) => piece.signals[name][leg]);
      return written(model, leg, name, values);
    });
  return {
    status: statusOf(pieces, inputs),
    times: whole((piece) => piece.times),
    margin: whole((piece) => piece.margin),
    dexterity: whole((piece) => piece.dexterity),
    singular: pieces.flatMap((piece) => piece.singular).sort((a, b) => a - b),
    signals: Object.fromEntries(
      SIGNALS.map((name) => [name, columnsOf(name)]),
    ) as Traces['signals'],
  };
}
