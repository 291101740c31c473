import { expect, it } from 'vitest';
import { BoundedCache } from '../../src/pipeline/bounded-cache.ts';

it('stays within its capacity and keeps what is still in use', () => {
  const cache = new BoundedCache(10);
  cache.set('favourite', -1);
  for (let index = 0; index < 100; index++) {
    cache.set(`word ${index}`, index);
    expect(cache.get('favourite')).toBe(-1);
    expect(cache.size).toBeLessThanOrEqual(10);
  }
  expect(cache.get('word 0')).toBeUndefined();
  expect(cache.get('word 99')).toBe(99);
});
