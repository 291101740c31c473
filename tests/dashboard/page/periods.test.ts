import { afterEach, describe, expect, it, vi } from 'vitest';
import { rangeOf, toSeries } from '../../../src/dashboard/page/periods.ts';

const hour = (iso: string, messages: number) => ({ hour: iso, messages, arabizi: 0, alerts: 0 });
afterEach(() => vi.unstubAllEnvs());

describe('rangeOf', () => {
  it("includes a period's last day, in the reader's zone, whichever way round the dates were typed", () => {
    vi.stubEnv('TZ', 'Africa/Tunis');
    expect(rangeOf({ period: 'custom', from: '2026-03-05', to: '2026-03-01' })).toEqual({
      from: new Date('2026-02-28T23:00Z'),
      to: new Date('2026-03-05T23:00Z'),
    });
  });

  it('ignores a date that is half typed', () => {
    expect(rangeOf({ period: 'custom', from: '0020-03-01', to: '' })).toEqual({});
  });
});

describe('toSeries', () => {
  it('sums local days across a change of clock, with zeros for quiet ones', () => {
    vi.stubEnv('TZ', 'Europe/Paris');
    const hours = [hour('2026-03-27T23:00Z', 1), hour('2026-03-28T22:00Z', 2), hour('2026-03-30T22:00Z', 4)];
    const { step, points } = toSeries(hours, {});
    expect([step, points.map(({ messages }) => messages)]).toEqual(['day', [3, 0, 0, 4]]);
  });

  it('loses no message where midnight falls inside an hour', () => {
    vi.stubEnv('TZ', 'Asia/Kolkata');
    const now = new Date('2026-03-07T12:00Z');
    const { points } = toSeries([hour('2026-02-28T18:00Z', 5)], rangeOf({ period: 'week' }, now), now);
    expect(points.map(({ messages }) => messages)).toEqual([5, 0, 0, 0, 0, 0, 0]);
  });
});
