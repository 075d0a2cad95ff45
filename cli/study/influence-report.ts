import { formatNumber } from '../../core/format.ts';
import { rankSteps, type Influence } from '../../core/survey/influence.ts';
import { NO_VALUE, numberText } from '../figures.ts';
import { left, right, table } from '../terminal/table.ts';
import { wrap, type Line } from '../terminal/text.ts';

const signed = (value: number) => `${value > 0 ? '+' : ''}${formatNumber(value, 3)}`;

function changeText(change: number | null, error: number | null): string {
  if (change === null) return NO_VALUE;
  return error && Math.abs(change) <= error ? `(${signed(change)})` : signed(change);
}

export function influenceReport(influence: Influence): Line[] {
  const { responses } = influence;
  const rows = rankSteps(influence, 0).map(({ parameter, from, to, changes, errors, breaks }) => [
    parameter,
    signed(to - from),
    ...changes.map((change, i) => changeText(change, errors[i])),
    breaks.length > 0 ? 'infeasible' : '',
  ]);
  const present = ['(as it is)', '', ...responses.map(({ value }) => numberText(value, 4)), ''];
  const columns = [left('Parameter'), right('Step'), ...responses.map(({ text }) => right(text))];
  return [
    { heading: 'Which parameters matter' },
    ...wrap(
      'What one step from "After" does to each objective, and to what each constraint has to ' +
        'spare. A change in brackets is within its error.',
    ),
    ...table([...columns, left('')], [present, ...rows]),
  ];
}
