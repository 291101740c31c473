import { FileError } from './file-error.ts';

export const LONGEST_LINE = 1_000_000;
export const LINE_END: RegExp = /\r\n?|\n/;

/** Every line, blank ones too, without its ending: LF, CRLF or CR. Each comes as soon as it is whole. */
export async function* splitLines(chunks: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let unfinished = '';
  let endedInReturn = false;
  let count = 0;
  for await (const chunk of chunks) {
    const lines = (endedInReturn && chunk[0] === '\n' ? chunk.slice(1) : chunk).split(LINE_END);
    endedInReturn = chunk.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    // Files that were joined end to end each bring their byte-order mark.
    for (const line of lines) yield line[0] === '\ufeff' ? line.slice(1) : line;
    count += lines.length;
    if (unfinished.length > LONGEST_LINE) throw new FileError('lineTooLong', count + 1);
  }
  if (unfinished !== '') yield unfinished;
}
