import { columnName, TEXT_COLUMNS } from '../table.ts';
import type { DateReader } from './dates.ts';
import { faultAt, isId, type Notify, type PastMessage, quoted } from './past-message.ts';

/** The names that a field's column may have, likeliest first. */
const NAMES = {
  authorId: ['authorId', 'userId'],
  authorName: ['author', 'authorName', 'username', 'user', 'name', 'auteur', 'pseudo', 'الكاتب', 'الاسم'],
  createdAt: ['createdAt', 'timestamp', 'datetime', 'date', 'التاريخ'],
  clock: ['time', 'heure', 'الوقت'],
  channelName: ['channelName', 'channel', 'salon', 'القناة'],
};
/** Only in Rasid's own export is it certain what these mean. */
const EXPORT_FIELDS = ['id', 'guildId', 'channelId', 'editedAt'] as const;
const EXPORT_MARKS = [...EXPORT_FIELDS, 'normalized'].map(columnName);
const ROUNDED_NUMBER = /^\d([.,]\d+)?e\+?\d+$/i;

type Field = 'text' | keyof typeof NAMES | (typeof EXPORT_FIELDS)[number];

export interface ColumnOptions {
  /** The name of the column that holds the text, if it is not a usual one. */
  column?: string;
  dates: DateReader;
  notify: Notify;
}

/** Finds a message's fields among named values: a table's cells, or an object's properties. */
export class Columns {
  readonly #positions = new Map<string, number>();

  /** `names` are as `columnName` gives them. */
  constructor(names: readonly string[], textColumn: string | undefined) {
    const wanted: Record<string, readonly string[]> = { text: textColumn ? [textColumn] : TEXT_COLUMNS, ...NAMES };
    if (EXPORT_MARKS.every((mark) => names.includes(mark))) for (const field of EXPORT_FIELDS) wanted[field] = [field];
    for (const [field, choices] of Object.entries(wanted)) {
      const position = choices.map((choice) => names.indexOf(columnName(choice))).find((index) => index >= 0);
      if (position !== undefined) this.#positions.set(field, position);
    }
  }

  has(field: Field): boolean {
    return this.#positions.has(field);
  }

  read(cells: readonly string[], line: number, { dates, notify }: ColumnOptions): PastMessage {
    const cell = (field: Field): string => cells[this.#positions.get(field) ?? -1] ?? '';
    const optional = (field: Field): string | undefined => cell(field).trim() || undefined;
    const id = (field: Field): string | undefined => {
      // An apostrophe keeps a long number whole in a spreadsheet.
      const digits = optional(field)?.replace(/^'/, '');
      if (digits === undefined || isId(digits)) return digits;
      if (field !== 'authorId' || !ROUNDED_NUMBER.test(digits)) {
        throw faultAt(line, `has ${quoted(digits)} as its ${field}, which is not a Discord id; correct it`);
      }
      notify("A spreadsheet has rounded the authors' ids, so /forget will not find these messages.");
      return undefined;
    };

    if ((this.#positions.get('text') ?? 0) >= cells.length) {
      throw faultAt(line, 'ends before the column that holds the text; complete the row or remove it');
    }
    const text = cell('text');
    if (text.trim() === '') return { line, text };
    const isDated = this.has('createdAt') || this.has('clock');
    const editedAt = optional('editedAt');
    return {
      line,
      text,
      id: id('id'),
      place: { guildId: id('guildId'), channelId: id('channelId'), channelName: optional('channelName') },
      authorId: id('authorId'),
      authorName: optional('authorName'),
      createdAt: isDated ? dates.read(`${cell('createdAt')} ${cell('clock')}`.trim(), line) : undefined,
      editedAt: editedAt === undefined ? undefined : dates.read(editedAt, line),
    };
  }
}
