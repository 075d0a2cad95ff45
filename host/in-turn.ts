export type InTurn = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Returns a function that starts each piece of work only when the one before has ended. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
