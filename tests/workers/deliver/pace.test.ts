import { expect, test } from 'vitest';
import type { RecentPost } from '../../../src/store/delivery/posts.ts';
import { pace, RECENT_MS } from '../../../src/workers/deliver/pace.ts';

/** The size of each post and the longest wait, when `count` alerts arrive evenly over `seconds`. */
function simulate(count: number, seconds: number) {
  const arrivals = Array.from({ length: count }, (_, index) => (1000 * seconds * index) / count);
  const posts: { kind: RecentPost['kind']; at: number; size: number }[] = [];
  let [told, longestWaitMs] = [0, 0];
  for (let now = 0; told < count; now += 10) {
    const waiting = arrivals.filter((at) => at <= now).length - told;
    if (waiting === 0) continue;
    const recent = posts.map(({ kind, at }) => ({ kind, urgent: false, ageMs: now - at })).reverse();
    const plan = pace(
      waiting,
      false,
      recent.filter(({ ageMs }) => ageMs < RECENT_MS),
    );
    if ('waitMs' in plan) continue;
    longestWaitMs = Math.max(longestWaitMs, now - arrivals[told]);
    for (const size of plan.sizes) {
      posts.push({ kind: plan.kind, at: now, size });
      told += size;
    }
  }
  return { sizes: posts.map(({ size }) => size), longestWaitMs };
}

test.each([
  [5, 0],
  [20, 10],
  [40, 60],
])('posts %i alerts in %i s singly and at once', (count, seconds) => {
  const { sizes, longestWaitMs } = simulate(count, seconds);
  expect(sizes).toEqual(Array(count).fill(1));
  expect(longestWaitMs).toBeLessThan(100);
});

test.each([
  [0, 1],
  [2, 10],
  [10, 15],
  [60, 26],
])('tells of 500 alerts in %i s in at most %i posts, none more than 10 s late', (seconds, most) => {
  const { sizes, longestWaitMs } = simulate(500, seconds);
  expect(sizes.reduce((sum, size) => sum + size)).toBe(500);
  expect(sizes.length).toBeLessThanOrEqual(most);
  expect(longestWaitMs).toBeLessThanOrEqual(10_000);
});

test('splits what a few digests can list in full', () => {
  expect(pace(50, false, [])).toEqual({ kind: 'digest', sizes: [16, 17, 17] });
});

test('lets high severity pass a raid of lesser words', () => {
  const raid: RecentPost[] = [{ kind: 'digest', urgent: false, ageMs: 100 }];
  expect(pace(1, false, raid)).toHaveProperty('waitMs');
  expect(pace(1, true, raid)).toEqual({ kind: 'alert', sizes: [1] });
});
