import { expect, it } from 'vitest';
import { FairPriorities } from '../../src/queue/fairness.ts';

it('ranks a flood behind a busy guild, and that behind a quiet one, until the flood has passed', () => {
  const priorities = new FairPriorities();
  const send = (guildId: string, count: number, at: number) =>
    Array.from({ length: count }, () => priorities.next(guildId, at))[count - 1];
  const [flooded, busy, quiet] = [send('1', 5000, 0), send('2', 200, 0), send('3', 10, 0)];
  expect(quiet).toBe(0);
  expect(busy).toBeGreaterThan(quiet);
  expect(flooded).toBeGreaterThan(busy);
  expect(send('1', 1, 120_000)).toBe(0);
});
