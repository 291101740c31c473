import type { Counts, Overview } from '../api/overview.ts';

export const PERIODS = ['all', 'day', 'week', 'month', 'custom'] as const;
export type Step = 'hour' | 'day' | 'month';

export interface Range {
  from?: Date;
  to?: Date;
}

const DAY_MS = 86_400_000;

/** The start of the local hour, day or month that holds `date`, or of the one `ahead` steps later. */
function startOf(step: Step, date: Date, ahead = 0): Date {
  if (step === 'month') return new Date(date.getFullYear(), date.getMonth() + ahead);
  if (step === 'day') return new Date(date.getFullYear(), date.getMonth(), date.getDate() + ahead);
  // By elapsed time, since a local hour can come twice in a night.
  return new Date((Math.floor(date.getTime() / 3_600_000) + ahead) * 3_600_000);
}

function localDay(text: string | undefined, ahead: number): Date | undefined {
  const date = new Date(`${text}T00:00`);
  // A year is 0002, then 0020, then 0202 while it is being typed.
  return date.getFullYear() >= 1970 ? startOf('day', date, ahead) : undefined;
}

/** Days are the reader's own, and a custom period includes its last. */
export function rangeOf(query: { period?: string; from?: string; to?: string }, now: Date = new Date()): Range {
  if (query.period === 'day') return { from: startOf('hour', now, -23) };
  if (query.period === 'week') return { from: startOf('day', now, -6) };
  if (query.period === 'month') return { from: startOf('day', now, -29) };
  if (query.period !== 'custom') return {};
  const [first, last] = query.from && query.to ? [query.from, query.to].sort() : [query.from, query.to];
  return { from: localDay(first, 0), to: localDay(last, 1) };
}

export interface Series {
  step: Step;
  points: (Counts & { start: Date })[];
}

/** Sums hours, of which there must be one at least, into steps that suit the period. Quiet steps are zeros. */
export function toSeries(hours: Overview['hours'], { from, to }: Range, now: Date = new Date()): Series {
  const latest = new Date(hours[hours.length - 1].hour);
  const first = from ?? new Date(hours[0].hour);
  const last = from || to ? new Date(Math.max(+latest, Math.min(+now, +(to ?? now) - 1))) : latest;
  const days = (+last - +first) / DAY_MS;
  const step = days <= 2 ? 'hour' : days <= 180 ? 'day' : 'month';
  const points = new Map<number, Series['points'][number]>();
  for (let start = startOf(step, first); start <= last; start = startOf(step, start, 1)) {
    points.set(+start, { start, messages: 0, arabizi: 0, alerts: 0 });
  }
  for (const counts of hours) {
    // Where midnight falls inside an hour, the first hour starts before the period does.
    const point = points.get(+startOf(step, new Date(Math.max(+first, Date.parse(counts.hour)))));
    if (point) for (const key of ['messages', 'arabizi', 'alerts'] as const) point[key] += counts[key];
  }
  return { step, points: [...points.values()] };
}
