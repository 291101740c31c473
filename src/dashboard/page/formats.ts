import type { Step } from './periods.ts';

export interface Formats {
  number(value: number): string;
  compact(value: number): string;
  percent(share: number): string;
  /** The time alone for today, and the year only when it is not this one. */
  moment(iso: string): string;
  fullMoment(iso: string): string;
  step(start: Date, step: Step): string;
}

export function createFormats(language: string): Formats {
  // The reader's own region decides the order of dates and the names of months.
  const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`) && !tag.includes('@')) ?? language;
  // Digits are Latin throughout, as they are in the messages.
  const numbers = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn' });
  const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, numberingSystem: 'latn', hourCycle: 'h23' });
  const clock = { hour: '2-digit', minute: '2-digit' } as const;
  const day = { day: 'numeric', month: 'short' } as const;
  const steps = { hour: dates(clock), day: dates(day), month: dates({ month: 'short', year: 'numeric' }) };
  const thisYear = dates({ ...day, ...clock });
  const full = dates({ ...day, ...clock, year: 'numeric' });
  return {
    number: numbers({ maximumFractionDigits: 1 }).format,
    compact: numbers({ notation: 'compact' }).format,
    percent: numbers({ style: 'percent' }).format,
    moment(iso) {
      const [date, now] = [new Date(iso), new Date()];
      if (date.toDateString() === now.toDateString()) return steps.hour.format(date);
      return (date.getFullYear() === now.getFullYear() ? thisYear : full).format(date);
    },
    fullMoment: (iso) => full.format(new Date(iso)),
    step: (start, step) => steps[step].format(start),
  };
}

/** Keeps a name's own direction where there can be no <bdi>, as in an option or a tooltip. */
export function isolate(text: string): string {
  return `\u2068${text}\u2069`;
}
