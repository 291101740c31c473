import { expect, it, onTestFinished, vi } from 'vitest';
import { Health } from '../../src/observability/health.ts';

it('counts a part as down when its check says so, throws or hangs', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const health = new Health();
  health.add('fine', async () => {});
  expect(await health.readiness()).toEqual({ ready: true, checks: { fine: true } });

  health.add('says', () => false);
  health.add('throws', () => JSON.parse('{'));
  health.add('hangs', () => new Promise(() => {}));
  const readiness = health.readiness();
  await vi.runAllTimersAsync();
  expect(await readiness).toEqual({ ready: false, checks: { fine: true, says: false, throws: false, hangs: false } });
});

it('asks once for callers who come together', async () => {
  const health = new Health();
  const check = vi.fn();
  health.add('counted', check);
  await Promise.all([health.readiness(), health.readiness()]);
  expect(check).toHaveBeenCalledOnce();
});
