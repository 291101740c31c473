import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { decodeChunks } from '../../files/decode.ts';
import { type DateOrder, DateReader } from '../../files/history/dates.ts';
import { detectFormat } from '../../files/history/detect-format.ts';
import type { HistoryFormat } from '../../files/history/formats.ts';
import { faultAt, isId, type PastMessage, type Place } from '../../files/history/past-message.ts';
import { readHistory } from '../../files/history/read-history.ts';
import { MAX_TEXT_LENGTH } from '../../queue/jobs.ts';
import { lifetime } from '../lifetime.ts';
import { namingFile } from '../text/input.ts';

export interface FileOptions {
  format?: HistoryFormat;
  column?: string;
  encoding?: string;
  dateOrder?: DateOrder;
}

/** A file that has been read through once, and holds no fault. */
export interface HistoryFile {
  name: string;
  /** What its name says, for messages that do not say where they were written. */
  place: Place;
  count: number;
  notices: string[];
  messages(): AsyncIterable<PastMessage>;
}

/** DiscordChatExporter's names: `Server - Category - channel [id]`, then perhaps dates and a part number. */
const EXPORT_NAME = /^(?:.* - )?(.+) \[(\d{17,19})\]/;

function placeNamedBy(path: string): Place {
  const { name } = parse(path === '-' ? 'stdin' : path);
  const [, channelName, channelId = ''] = EXPORT_NAME.exec(name) ?? [];
  return isId(channelId) ? { channelId, channelName } : { channelName: name };
}

/** A pipe cannot be read twice, so it is copied to a private folder that goes when the process ends. */
async function rereadable(path: string): Promise<string> {
  if (path !== '-' && (await stat(path)).isFile()) return path;
  if (path === '-' && process.stdin.isTTY) console.error('Type a message a line; Ctrl+D ends.');
  const folder = await mkdtemp(join(tmpdir(), 'rasid-import-'));
  lifetime.onEnd(() => rm(folder, { recursive: true, force: true }));
  const copy = join(folder, 'input');
  await pipeline(path === '-' ? process.stdin : createReadStream(path), createWriteStream(copy));
  return copy;
}

async function countSound(messages: AsyncIterable<PastMessage>): Promise<number> {
  let count = 0;
  for await (const { text, line } of messages) {
    if (text.length > MAX_TEXT_LENGTH) {
      throw faultAt(line, `has a message of over ${MAX_TEXT_LENGTH.toLocaleString('en')} characters; split it`);
    }
    count++;
  }
  return count;
}

/** Reads the whole file before any of it is imported, so that a fault leaves the log as it was. */
export async function checkHistoryFile(path: string, options: FileOptions): Promise<HistoryFile> {
  const name = path === '-' ? 'standard input' : path;
  const { column, encoding } = options;
  const notices = new Set<string>();
  const notify = (notice: string): void => void notices.add(notice);
  const dates = new DateReader(options.dateOrder, notify);
  try {
    const source = await rereadable(path);
    // What is appended to a file after it was checked is left for the next import.
    const { size } = await stat(source);
    const chunks = (): AsyncIterable<string> =>
      decodeChunks(createReadStream(source, { end: Math.max(0, size - 1) }), { encoding, onNotice: notify });
    const format = options.format ?? (await detectFormat(chunks(), path, column));
    const reading = { format, column, dates, notify, place: {} };
    const messages = (): AsyncIterable<PastMessage> => readHistory(chunks(), reading);
    const count = await countSound(messages());
    if (dates.finish()) await countSound(messages());
    if (count === 0) notify('The file holds no messages.');
    return { name, place: placeNamedBy(path), count, notices: [...notices], messages };
  } catch (error) {
    throw namingFile(name, error, '--encoding');
  }
}
