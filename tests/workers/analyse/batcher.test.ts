import { expect, it } from 'vitest';
import { Batcher } from '../../../src/workers/analyse/batcher.ts';

function recordingBatcher() {
  const batches: string[][] = [];
  const batcher = new Batcher<string, string>({
    maxItems: 4,
    maxWeight: 20,
    weigh: (item) => item.length,
    async run(items) {
      if (items.includes('poison')) throw new Error('choked');
      batches.push(items);
      return items.map((item) => item.toUpperCase());
    },
  });
  return { batcher, batches };
}

it('gathers what arrives together, within its limits', async () => {
  const { batcher, batches } = recordingBatcher();
  const long = 'x'.repeat(30);
  await Promise.all(['a', 'b', 'c', 'd', 'e', long, 'f'].map((item) => batcher.submit(item)));
  expect(batches).toEqual([['a', 'b', 'c', 'd'], ['e', long], ['f']]);
});

it('lets an urgent item pass', async () => {
  const { batcher, batches } = recordingBatcher();
  await Promise.all([...[...'abcde'].map((item) => batcher.submit(item, 9)), batcher.submit('urgent', 0)]);
  expect(batches[0][0]).toBe('urgent');
});

it('fails only the item at fault', async () => {
  const { batcher, batches } = recordingBatcher();
  const results = await Promise.allSettled(['a', 'poison', 'b', 'c'].map((item) => batcher.submit(item)));
  expect(results).toMatchObject([{ value: 'A' }, { status: 'rejected' }, { value: 'B' }, { value: 'C' }]);
  expect(batches.flat()).toEqual(['a', 'b', 'c']);
});
