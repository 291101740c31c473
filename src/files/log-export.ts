import { stringify } from 'csv-stringify/sync';

export const EXPORT_FORMATS = ['jsonl', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Excel expects semicolons where the decimal mark is a comma, as in France and the Maghreb. */
export const CSV_DELIMITERS = [',', ';'] as const;
export type CsvDelimiter = (typeof CSV_DELIMITERS)[number];

/** The fields of both formats, in order. Scripts rely on them: add at the end, and rename none. */
const FIELDS = [
  'id',
  'guildId',
  'channelId',
  'channelName',
  'authorId',
  'authorName',
  'createdAt',
  'editedAt',
  'deletedAt',
  'importedAt',
  'isArabizi',
  'dialect',
  'text',
  'normalized',
  'keywords',
] as const;

type Value = string | boolean | Date | null | readonly string[];
export type ExportedMessage = Readonly<Record<(typeof FIELDS)[number], Value>>;

const CHUNK_LENGTH = 64 * 1024;
const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet keeps 15 digits of a number, and shows more than 11 with an exponent. */
const LONG_NUMBER = /^\d{12,}$/;
const FORMULA_SIGN = '[=+\\-@＝＋－＠]';
const STARTS_AS_FORMULA = new RegExp(`^(?:[\\t\\r]|\\s*${FORMULA_SIGN})`);
/** A spreadsheet that expects the other delimiter ignores the quotes, and starts a cell at these places too. */
const INNER_CELL_STARTS: Record<CsvDelimiter, RegExp> = {
  ',': new RegExp(`[;\\t\\r\\n](?="*${FORMULA_SIGN})`, 'g'),
  ';': new RegExp(`[,\\t\\r\\n](?="*${FORMULA_SIGN})`, 'g'),
};

/** An apostrophe makes a spreadsheet take what follows as text. */
function inertCell(value: Value, delimiter: CsvDelimiter): string {
  if (value === null) return '';
  if (value instanceof Date) return value.toISOString();
  const text = typeof value === 'object' ? value.join(' | ') : String(value);
  const guarded = text.replace(INNER_CELL_STARTS[delimiter], "$&'");
  return STARTS_AS_FORMULA.test(text) || LONG_NUMBER.test(text) ? `'${guarded}` : guarded;
}

function csvLine(values: readonly Value[], delimiter: CsvDelimiter): string {
  const cells = values.map((value) => inertCell(value, delimiter));
  return stringify([cells], { delimiter, record_delimiter: 'windows', quoted_match: /[\r\n]/ });
}

/**
 * The log as chunks of text, to be written as UTF-8. JSON Lines is exact. CSV is for spreadsheets: its byte-order mark
 * makes Excel read Arabic, and apostrophes keep ids whole and formulas inert.
 */
export async function* exportLog(
  messages: AsyncIterable<ExportedMessage> | Iterable<ExportedMessage>,
  format: ExportFormat,
  delimiter: CsvDelimiter = ',',
): AsyncGenerator<string> {
  let chunk = format === 'csv' ? BYTE_ORDER_MARK + csvLine(FIELDS, delimiter) : '';
  for await (const message of messages) {
    const values = FIELDS.map((field) => message[field]);
    chunk += format === 'csv' ? csvLine(values, delimiter) : `${JSON.stringify(message, [...FIELDS])}\n`;
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  if (chunk !== '') yield chunk;
}
