import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createFollower } from '../../renderer/evaluation/follower.ts';

interface Request {
  label: string;
  cancelled: boolean;
  finish: () => Promise<unknown>;
  fail: () => Promise<unknown>;
}

/** A follower whose evaluations end only when the test says so. */
function setUp(remembered: string[] = []) {
  const requests: Request[] = [];
  const shown: string[] = [];
  const failures: unknown[] = [];
  const follow = createFollower<string>({
    evaluate(subject, accuracy) {
      const label = `${subject} ${accuracy}`;
      const request = { label, cancelled: false } as Request;
      const result = new Promise<string>((resolve, reject) => {
        request.finish = () => (resolve(label), vi.advanceTimersByTimeAsync(0));
        request.fail = () => (reject(new Error(label)), vi.advanceTimersByTimeAsync(0));
      });
      requests.push(request);
      return { result, cancel: () => (request.cancelled = true) };
    },
    recall: (subject) => (remembered.includes(subject) ? `${subject} remembered` : undefined),
    onAnswer: ({ result }) => shown.push(result),
    onFailure: (error) => failures.push(error),
  });
  const request = (label: string) => requests.find((each) => each.label === label)!;
  return { follow, requests, request, shown, failures };
}

const rest = () => vi.advanceTimersByTimeAsync(1000);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('following a design', () => {
  it('shows a coarse answer and then the full one', async () => {
    const { follow, request, shown } = setUp();
    follow('a');
    await request('a coarse').finish();
    await rest();
    await request('a full').finish();
    expect(shown).toEqual(['a coarse', 'a full']);
  });

  it('skips the states that a drag passed through while it was busy', async () => {
    const { follow, requests, request } = setUp();
    ['a', 'b', 'c', 'd'].forEach((subject) => follow(subject));
    await request('a coarse').finish();
    await rest();
    expect(requests.map(({ label }) => label)).toEqual(['a coarse', 'd coarse', 'd full']);
  });

  it('never lets a late answer replace a newer one', async () => {
    const { follow, request, shown } = setUp();
    follow('a');
    await rest();
    follow('b');
    await rest();
    await request('b full').finish();
    await request('a full').finish();
    await request('a coarse').finish();
    expect(request('a full').cancelled).toBe(true);
    expect(shown).toEqual(['b full']);
  });

  it('never lets a coarse answer replace the full one', async () => {
    const { follow, request, shown } = setUp();
    follow('a');
    await rest();
    await request('a full').finish();
    await request('a coarse').finish();
    expect(shown).toEqual(['a full']);
  });

  it('answers an undo from memory, over whatever is still on its way', async () => {
    const { follow, requests, request, shown } = setUp(['a']);
    follow('b');
    follow('a');
    await request('b coarse').finish();
    await rest();
    expect(shown).toEqual(['a remembered']);
    expect(requests).toHaveLength(1);
  });

  it('reports a failure only for the design as it now stands', async () => {
    const { follow, request, failures } = setUp();
    follow('a');
    await rest();
    follow('b');
    await rest();
    await request('a full').fail();
    await request('b full').fail();
    expect(failures).toEqual([new Error('b full')]);
  });
});
