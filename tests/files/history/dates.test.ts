import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { DateReader, parseDate } from '../../../src/files/history/dates.ts';

const readerOf = (order?) => new DateReader(order, () => {});
const iso = (time) => new Date(time).toISOString();

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['2024-03-25T19:30:08.7300000+07:00', '2024-03-25T12:30:08.730Z'],
  ['2024-03-25T19:30:08.7-0330', '2024-03-25T23:00:08.700Z'],
  ['2024-03-25 19:30:08 UTC', '2024-03-25T19:30:08.000Z'],
  ['2024/3/25 19:30', '2024-03-25T18:30:00.000Z'],
  ['2024-03-25', '2024-03-24T23:00:00.000Z'],
  ['25-Mar-24 07:30 PM', '2024-03-25T18:30:00.000Z'],
  ['March 25, 2024 12:05 am', '2024-03-24T23:05:00.000Z'],
  ['3/25/24 12:05\u202fPM', '2024-03-25T11:05:00.000Z'],
  ['25.03.2024 19:30', '2024-03-25T18:30:00.000Z'],
  ['٢٥\u200f/٠٣\u200f/٢٠٢٤ ٠٧:٣٠ م', '2024-03-25T18:30:00.000Z'],
])('reads %s', (text, expected) => {
  vi.stubEnv('TZ', 'Africa/Tunis');
  expect(iso(readerOf().read(text, 1))).toBe(expected);
});

it.each([
  '',
  'yesterday',
  '45376.8',
  '2023-02-29',
  '2024-13-01',
  '2024-03-25 24:00',
  '25-Mrz-24',
  '21-03-25',
  '0024-03-25',
])('refuses %j, naming its line', (text) =>
  expect(() => readerOf().read(text, 7)).toThrow(/^Line 7 has .* which is not a date/),
);

it('refuses a date in the future, which retention would not reach', () => {
  expect(() => readerOf().read('2999-01-01', 3)).toThrow('in the future');
});

it('learns the order from a later date, and asks for a second reading', () => {
  const dates = readerOf();
  for (const text of ['03/04/2024 10:00Z', '03/25/2024 10:00Z']) dates.read(text, 1);
  expect(dates.finish()).toBe(true);
  expect(iso(dates.read('03/04/2024 10:00Z', 1))).toBe('2024-03-04T10:00:00.000Z');
  expect(() => dates.read('25/03/2024', 9)).toThrow(
    'Line 9 has “25/03/2024”, which is not a date with the month first',
  );
});

it('names a date that nothing settles, unless it is told the order', () => {
  const dates = readerOf();
  dates.read('04/04/2024', 2);
  expect(dates.finish()).toBe(false);
  dates.read('03/04/2024', 3);
  expect(() => dates.finish()).toThrow(/^Line 3 has the date “03\/04\/2024”.*--date-order/);
  expect(iso(readerOf('dmy').read('03/04/2024 10:00Z', 1))).toBe('2024-04-03T10:00:00.000Z');
  expect(parseDate('03/04/2024')).toBeUndefined();
});

it('says once which zone it assumes', () => {
  vi.stubEnv('TZ', 'Africa/Tunis');
  const notify = vi.fn();
  const dates = new DateReader(undefined, notify);
  dates.read('2024-03-25T10:00Z', 1);
  expect(notify).not.toHaveBeenCalled();
  for (const text of ['2024-03-25 10:00', '2024-03-26 10:00']) dates.read(text, 2);
  expect(notify.mock.calls).toEqual([[expect.stringContaining('Africa/Tunis')]]);
});

it('reads back any instant', () => {
  const instants = fc.date({ min: new Date('1971-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(instants, (date) => parseDate(date.toISOString())?.time === date.getTime()),
    { seed: 1 },
  );
});
