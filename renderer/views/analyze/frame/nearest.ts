/** The item whose `offset` is nearest to zero, from a list that has one at least. */
export function nearestBy<Item>(items: readonly Item[], offset: (item: Item) => number): Item {
  return items.reduce((best, item) =>
    Math.abs(offset(item)) < Math.abs(offset(best)) ? item : best,
  );
}
