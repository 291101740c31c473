import { parse } from 'csv-parse/sync';
import { FileError } from './file-error.ts';
import { LONGEST_LINE } from './lines.ts';

const DELIMITERS = [',', ';', '\t', '،', '|'];
/** A title and a few notes may stand above a header. */
const HEADER_LINES = 20;

/** What people and their tools call the column that holds a message. */
export const TEXT_COLUMNS: readonly string[] = [
  'text',
  'content',
  'message',
  'texte',
  'contenu',
  'النص',
  'الرسالة',
].map(columnName);

export interface Header {
  /** Counted from 1. */
  line: number;
  delimiter: string;
  /** As `columnName` gives them. */
  columns: string[];
}

export interface Row {
  /** Where the row starts; a quoted cell may run over several lines. */
  line: number;
  cells: string[];
}

/** A header cell without case, accents, padding or separators: `Mot-clé ` is `motcle`. */
export function columnName(cell: string): string {
  return cell
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\p{L}\d]/gu, '');
}

/** The first of the lines that `isHeader` accepts, split by the delimiter that gives it the most columns. */
export function findHeader(lines: readonly string[], isHeader: (columns: string[]) => boolean): Header | undefined {
  for (const [index, text] of lines.slice(0, HEADER_LINES).entries()) {
    const [header] = DELIMITERS.map((delimiter) => ({ delimiter, columns: text.split(delimiter).map(columnName) }))
      .filter(({ columns }) => isHeader(columns))
      .sort((a, b) => b.columns.length - a.columns.length);
    if (header) return { ...header, line: index + 1 };
  }
  return undefined;
}

/** A row's cells, which must be no more than the header's columns. */
export function cellsUnder({ columns, delimiter }: Header, { line, cells }: Row): string[] {
  // A spreadsheet quotes no comma in a file of one column if its own delimiter is the semicolon.
  if (columns.length === 1) return [cells.join(delimiter)];
  const extra = cells.slice(columns.length).find((cell) => cell.trim() !== '');
  if (extra !== undefined) throw new FileError('extraCell', line, extra);
  return cells;
}

/** Gathers lines into rows, and knows the line on which each began, which a fault must name. */
export class RowReader {
  readonly #delimiters: string[];
  readonly #quotedCells: RegExp;
  #line: number;
  #open: string[] = [];
  #openLength = 0;

  constructor(delimiters: readonly string[], firstLine: number) {
    this.#delimiters = [...delimiters];
    this.#quotedCells = new RegExp(
      `(?<=^|[${delimiters.join('')}]) *"[^"]*(?:""[^"]*)*("?)(?: +(?=$|[${delimiters.join('')}]))?`,
      'g',
    );
    this.#line = firstLine;
  }

  /** The row that this line completes, unless it is blank. */
  push(text: string): Row | undefined {
    const continued = this.#open.length > 0 ? `"${text}` : text;
    this.#open.push(text);
    this.#openLength += text.length + 1;
    if ([...continued.matchAll(this.#quotedCells)].at(-1)?.[1] === '') {
      if (this.#openLength > LONGEST_LINE) this.end();
      return undefined;
    }
    const row = { line: this.#line, cells: this.#cellsOf(this.#open.join('\n')) };
    this.#line += this.#open.length;
    this.#open = [];
    this.#openLength = 0;
    return row.cells.some((cell) => cell.trim() !== '') ? row : undefined;
  }

  end(): void {
    if (this.#open.length > 0) throw new FileError('badQuote', this.#line);
  }

  #cellsOf(row: string): string[] {
    const split = (): string[] => row.split(new RegExp(`[${this.#delimiters.join('')}]`));
    if (!row.includes('"')) return split();
    try {
      // People put a space after the comma, before the quote.
      const unpadded = row.replace(this.#quotedCells, (cell) => cell.trim());
      return parse(unpadded, { delimiter: this.#delimiters, record_delimiter: '\n', relax_quotes: true })[0] ?? [];
    } catch {
      // Quotes that do not wrap a whole cell are part of its text.
      return split();
    }
  }
}

export interface Table {
  header?: Header;
  /** The rows below the header, without blank ones. */
  rows(): AsyncGenerator<Row>;
  /** Every line, for a file that turns out to have no header. */
  lines(): AsyncGenerator<string>;
}

/** Looks for a header among a stream's first lines. Read either the rows or the lines, once. */
export async function openTable(
  source: AsyncGenerator<string>,
  isHeader: (columns: string[]) => boolean,
): Promise<Table> {
  const head: string[] = [];
  while (head.length < HEADER_LINES) {
    const { value, done } = await source.next();
    if (done) break;
    head.push(value);
  }
  const header = findHeader(head, isHeader);
  async function* linesFrom(skipped: number): AsyncGenerator<string> {
    yield* head.slice(skipped);
    yield* source;
  }
  async function* rows(): AsyncGenerator<Row> {
    const { delimiter = ',', line = 0 } = header ?? {};
    const reader = new RowReader([delimiter], line + 1);
    for await (const text of linesFrom(line)) {
      const row = reader.push(text);
      if (row) yield row;
    }
    reader.end();
  }
  return { header, rows, lines: () => linesFrom(0) };
}
