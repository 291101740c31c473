import { UserError } from '../../user-error.ts';
import { LINE_END } from '../lines.ts';
import { findHeader } from '../table.ts';
import { Columns } from './columns.ts';
import type { HistoryFormat } from './formats.ts';

const SAMPLE_LENGTH = 32 * 1024;
/** Files that would be logged as nonsense if they were taken for plain lines. */
const REFUSED: [RegExp, string][] = [
  [/^<(!doctype html|html)/i, 'a web page'],
  [/^={20,}\s+Guild: /, "DiscordChatExporter's text format, which does not mark where a message ends"],
  [/^\[\s*\{\s*"/, 'a JSON list from some other program'],
];

function isTableOfMessages(names: string[]): boolean {
  const columns = new Columns(names, undefined);
  return columns.has('text') && (columns.has('createdAt') || columns.has('authorName'));
}

/** By how the file starts; its name only tells a bare table from plain lines. */
export async function detectFormat(
  chunks: AsyncIterable<string>,
  name: string,
  column?: string,
): Promise<HistoryFormat> {
  let start = '';
  for await (const chunk of chunks) {
    start += chunk;
    if (start.length >= SAMPLE_LENGTH) break;
  }
  const text = start.trimStart();
  const lines = text.split(LINE_END);
  const refused = REFUSED.find(([mark]) => mark.test(text));
  if (refused) {
    throw new UserError(`The file is ${refused[1]}; export the chat with DiscordChatExporter as JSON or CSV.`);
  }
  if (/^\{\s*"/.test(text)) {
    const isWholeLine = lines[0].trimEnd().endsWith('}') && !/"messages"\s*:\s*\[/.test(lines[0]);
    return isWholeLine && (lines.length > 1 || start.length < SAMPLE_LENGTH) ? 'jsonl' : 'json';
  }
  if (text === '') return 'lines';
  if (/\.json$/i.test(name)) return 'json';
  if (/\.(jsonl|ndjson)$/i.test(name)) return 'jsonl';
  return column !== undefined || /\.[ct]sv$/i.test(name) || findHeader(lines, isTableOfMessages) ? 'csv' : 'lines';
}
