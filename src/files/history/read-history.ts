import { UserError } from '../../user-error.ts';
import { splitLines } from '../lines.ts';
import { cellsUnder, columnName, openTable } from '../table.ts';
import { type ColumnOptions, Columns } from './columns.ts';
import { readExporterJson } from './exporter-json.ts';
import type { HistoryFormat } from './formats.ts';
import { faultAt, type PastMessage, type Place } from './past-message.ts';

export interface HistoryOptions extends ColumnOptions {
  format: HistoryFormat;
  /** What the file says of all its messages. Pass the same object to each reading of one file. */
  place: Place;
}

async function* readLines(lines: AsyncIterable<string>): AsyncGenerator<PastMessage> {
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text.trim() !== '') yield { line, text };
  }
}

async function* readTable(lines: AsyncGenerator<string>, options: ColumnOptions): AsyncGenerator<PastMessage> {
  const { header, rows } = await openTable(lines, (names) => new Columns(names, options.column).has('text'));
  if (!header) {
    throw new UserError(
      `No column is named “${options.column ?? 'Content'}”; name the one to read with --column, or read whole lines with --format lines.`,
    );
  }
  const columns = new Columns(header.columns, options.column);
  for await (const row of rows()) {
    // Files that were joined end to end each bring their header.
    const isHeader =
      header.columns.length > 1 && header.columns.every((name, at) => name === columnName(row.cells[at] ?? ''));
    if (!isHeader) yield columns.read(cellsUnder(header, row), row.line, options);
  }
}

function parseObject(text: string, line: number): object {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw faultAt(line, 'is not valid JSON; mend it or remove it');
  }
}

async function* readJsonLines(lines: AsyncIterable<string>, options: ColumnOptions): AsyncGenerator<PastMessage> {
  let known: { keys: string; columns: Columns } | undefined;
  for await (const { line, text } of readLines(lines)) {
    const object = parseObject(text, line);
    const keys = Object.keys(object);
    if (known?.keys !== keys.join())
      known = { keys: keys.join(), columns: new Columns(keys.map(columnName), options.column) };
    if (!known.columns.has('text')) {
      throw faultAt(line, `has no “${options.column ?? 'text'}”; name the property to read with --column`);
    }
    const cells = Object.values(object).map((value) => (typeof value === 'object' ? '' : String(value)));
    yield known.columns.read(cells, line, options);
  }
}

/** A file's messages in its own order, in constant memory. */
export function readHistory(chunks: AsyncIterable<string>, options: HistoryOptions): AsyncGenerator<PastMessage> {
  if (options.format === 'json') return readExporterJson(chunks, options.dates, options.place);
  return { csv: readTable, jsonl: readJsonLines, lines: readLines }[options.format](splitLines(chunks), options);
}
