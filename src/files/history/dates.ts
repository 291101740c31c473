import { faultAt, type Notify, quoted } from './past-message.ts';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DAY_FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  // 21-03-25 could start with its year too, so a short year needs slashes or dots.
  String.raw`(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.](?<year>\d{4}|(?<!-)\d\d)`,
  String.raw`(?<day>\d\d?)[- ](?<name>[a-z]{3,})[- ](?<year>\d{4}|\d\d)`,
  String.raw`(?<name>[a-z]{3,}) (?<day>\d\d?),? (?<year>\d{4})`,
];
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>[0-5]\d)(?::(?<seconds>[0-5]\d)(?:[.,](?<fraction>\d+))?)?`;
const ZONE = String.raw`z|utc|gmt|(?<sign>[+-])(?<zoneHours>[01]\d)(?::?(?<zoneMinutes>[0-5]\d))?`;
const FORMS = DAY_FORMS.map(
  (day) => new RegExp(`^${day}(?:(?:t|,? )${CLOCK}(?: ?(?<half>am|pm|ص|م))?(?: ?(?<zone>${ZONE}))?)?$`),
);
const MINUTE_MS = 60_000;
/** No time zone is further ahead than this. */
const DAY_MS = 24 * 60 * MINUTE_MS;

type Parts = Partial<Record<string, string>>;

function partsOf(text: string): Parts | undefined {
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660))
    .trim()
    .toLowerCase();
  return FORMS.find((form) => form.test(plain))?.exec(plain)?.groups;
}

function monthAndDay({ name, month, day, first, second }: Parts, order: DateOrder): number[] {
  if (name) return [MONTHS.findIndex((full) => full.startsWith(name)) + 1, Number(day)];
  return (month ? [month, day] : order === 'dmy' ? [second, first] : [first, second]).map(Number);
}

/** Undefined for a day or an hour that does not exist. A time with no zone is local. */
function timeOf(parts: Parts, order: DateOrder): number | undefined {
  const { hour = '0', minute = '0', seconds = '0', fraction = '', half, zone, sign, zoneHours, zoneMinutes } = parts;
  const year = Number(parts.year?.padStart(4, '20'));
  const [month, day] = monthAndDay(parts, order);
  const exists = new Date(Date.UTC(year, month - 1, day)).getUTCMonth() === month - 1;
  if (!exists || year < 1971 || Number(hour) > (half ? 12 : 23)) return undefined;
  const hours = half ? (Number(hour) % 12) + (half === 'pm' || half === 'م' ? 12 : 0) : Number(hour);
  const clock = [hours, Number(minute), Number(seconds), Number(fraction.padEnd(3, '0').slice(0, 3))] as const;
  if (!zone) return new Date(year, month - 1, day, ...clock).getTime();
  const offset = (Number(zoneHours ?? 0) * 60 + Number(zoneMinutes ?? 0)) * (sign === '-' ? -1 : 1);
  return Date.UTC(year, month - 1, day, ...clock) - offset * MINUTE_MS;
}

/** A date that can be read in only one way, such as 2024-03-25 or 2024-03-25T19:30+01:00. */
export function parseDate(text: string): { time: number; isWholeDay: boolean } | undefined {
  const parts = partsOf(text);
  const time = parts && !parts.first ? timeOf(parts, 'dmy') : undefined;
  return time === undefined ? undefined : { time, isWholeDay: !parts?.hour };
}

/** Reads one file's dates. Whether 01/02 is day first is learnt from a date such as 25/02, anywhere in the file. */
export class DateReader {
  readonly #notify: Notify;
  #order?: DateOrder;
  #doubt?: { line: number; text: string };
  #hasNamedZone = false;

  constructor(order: DateOrder | undefined, notify: Notify) {
    this.#order = order;
    this.#notify = notify;
  }

  read(text: string, line: number): number {
    const parts = partsOf(text);
    const [first, second] = [Number(parts?.first), Number(parts?.second)];
    if (first > 12 || second > 12) this.#order ??= first > 12 ? 'dmy' : 'mdy';
    const isDoubtful = !this.#order && parts?.first !== undefined && first !== second;
    if (isDoubtful) this.#doubt ??= { line, text };

    const time = parts && timeOf(parts, this.#order ?? 'dmy');
    if (time === undefined) {
      const how = parts?.first ? ` with the ${this.#order === 'mdy' ? 'month' : 'day'} first` : '';
      throw faultAt(line, `has ${quoted(text)}, which is not a date${how}; write it as 2024-03-25 19:30`);
    }
    // Such a message would outlive its retention.
    if (!isDoubtful && time > Date.now() + DAY_MS) {
      throw faultAt(line, `has the date ${quoted(text)}, which is in the future; correct it`);
    }
    if (!parts?.zone && !this.#hasNamedZone) {
      this.#hasNamedZone = true;
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      this.#notify(`Dates with no time zone are read in ${timeZone}; set TZ to choose another.`);
    }
    return time;
  }

  /** Call after the last date. True if some came before the order was known, so the file must be read again. */
  finish(): boolean {
    const doubt = this.#doubt;
    this.#doubt = undefined;
    if (!doubt || this.#order) return doubt !== undefined;
    throw faultAt(
      doubt.line,
      `has the date ${quoted(doubt.text)}, which may start with the day or the month; say which with --date-order dmy or mdy`,
    );
  }
}
