import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SortedKeys } from '../../../src/pipeline/crf/sorted-keys.ts';

it('finds a key, signed or not, exactly where a linear search does', () => {
  const property = fc.property(fc.uniqueArray(fc.integer()), fc.integer(), (present, other) => {
    const keys = Uint32Array.from(present).sort();
    const index = new SortedKeys(keys);
    for (const key of [...present, other]) expect(index.indexOf(key)).toBe(keys.indexOf(key >>> 0));
  });
  fc.assert(property, { seed: 1 });
});
