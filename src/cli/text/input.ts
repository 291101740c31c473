import { createReadStream } from 'node:fs';
import { decodeChunks } from '../../files/decode.ts';
import { FileError } from '../../files/file-error.ts';
import { splitLines } from '../../files/lines.ts';
import { cellsUnder, columnName, openTable, TEXT_COLUMNS } from '../../files/table.ts';
import { UserError } from '../../user-error.ts';
import type { TextOptions } from './options.ts';

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  ENOTDIR: 'there is no such file; check the path',
  EISDIR: 'it is a folder; name a file in it',
  EACCES: 'permission is denied; make it readable for this user',
};

export interface InputText {
  line: number;
  text: string;
}

/** The lines of a file or of standard input; of a table, the cells of its text column. */
export async function* readTexts(
  file: string | undefined,
  { encoding, column }: TextOptions,
): AsyncGenerator<InputText> {
  const path = file === '-' ? undefined : file;
  if (path === undefined && process.stdin.isTTY) console.error('Type a text a line; Ctrl+D ends.');
  const source = path === undefined ? process.stdin : createReadStream(path);
  const lines = splitLines(decodeChunks(source, { encoding, onNotice: console.error }));
  try {
    yield* column !== undefined || /\.[ct]sv$/i.test(path ?? '') ? textColumn(lines, column) : numbered(lines);
  } catch (error) {
    throw namingFile(path ?? 'standard input', error, '--encoding');
  }
}

async function* numbered(lines: AsyncIterable<string>): AsyncGenerator<InputText> {
  let line = 0;
  for await (const text of lines) yield { line: ++line, text };
}

async function* textColumn(lines: AsyncGenerator<string>, column: string | undefined): AsyncGenerator<InputText> {
  const wanted = column === undefined ? TEXT_COLUMNS : [columnName(column)];
  const { header, rows } = await openTable(lines, (columns) => columns.some((name) => wanted.includes(name)));
  if (!header) {
    throw new UserError(
      `No column is named “${column ?? 'text'}”; name the one to read with --column, or pipe the file in to read whole lines.`,
    );
  }
  const [position] = wanted.map((name) => header.columns.indexOf(name)).filter((index) => index >= 0);
  for await (const row of rows()) yield { line: row.line, text: cellsUnder(header, row)[position] ?? '' };
}

/** The error as the user should read it, if the file is its cause. `encodingFlag` is the option that could settle it. */
export function namingFile(name: string, error: unknown, encodingFlag?: string): unknown {
  if (error instanceof UserError) {
    const canBeNamed = encodingFlag && error instanceof FileError && error.fault === 'unknownEncoding';
    const remedy = canBeNamed ? `, or name its encoding with ${encodingFlag}.` : '.';
    return new UserError(`${name}: ${error.message.replace(/\.$/, remedy)}`);
  }
  const fault = READ_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
  return fault ? new UserError(`Cannot read ${name}: ${fault}.`) : error;
}
