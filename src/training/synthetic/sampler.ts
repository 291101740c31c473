import type { Random } from '../random.ts';

/** Draws items in proportion to their weights. */
export function sampler<Item>(weighted: Iterable<readonly [Item, number]>, random: Random): () => Item {
  const items: Item[] = [];
  const limits: number[] = [];
  let total = 0;
  for (const [item, weight] of weighted) {
    total += weight;
    items.push(item);
    limits.push(total);
  }
  return () => {
    const target = random.next() * total;
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (limits[middle] <= target) low = middle + 1;
      else high = middle;
    }
    return items[low];
  };
}
