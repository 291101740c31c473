import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { parseDate } from '../../files/history/dates.ts';
import { quoted } from '../../files/history/past-message.ts';
import { type CsvDelimiter, exportLog } from '../../files/log-export.ts';
import { loadPipeline } from '../../models/load-pipeline.ts';
import { GuildRulesCache } from '../../moderation/guild-rules.ts';
import { errorCode } from '../../observability/describe-error.ts';
import type { MatchMode } from '../../pipeline/match/types.ts';
import type { Database } from '../../store/database.ts';
import { listGuildNames } from '../../store/reports/guilds.ts';
import { type LoggedMessage, type MessageSearch, streamMessages } from '../../store/reports/messages.ts';
import { UserError } from '../../user-error.ts';
import { loadSettings, openDatabase } from '../services.ts';
import { chooseChannel, chooseServer } from './choose.ts';

export interface ExportOptions {
  json?: boolean;
  output?: string;
  delimiter: CsvDelimiter;
  server?: string;
  channel?: string;
  from?: string;
  to?: string;
  search?: string;
  match: MatchMode;
  only?: MessageSearch['only'];
}

type Period = Pick<MessageSearch, 'from' | 'to'>;

const WRITE_FAULTS: Record<string, string> = {
  ENOENT: 'its folder does not exist; check the path',
  ENOTDIR: 'its folder does not exist; check the path',
  EISDIR: 'it is a folder; name a file in it',
  EACCES: 'permission is denied; choose another place',
  EROFS: 'the disk is read-only; choose another place',
  EBUSY: 'another program has it open; close it there',
  ENOSPC: 'the disk is full; make room, and export again',
};

function boundary(flag: '--from' | '--to', text: string | undefined): Date | undefined {
  if (text === undefined) return undefined;
  const parsed = parseDate(text);
  if (!parsed) throw new UserError(`${flag} takes a date such as 2024-03-25 or 2024-03-25T19:30, not ${quoted(text)}.`);
  const date = new Date(parsed.time);
  if (flag === '--to' && parsed.isWholeDay) date.setDate(date.getDate() + 1);
  return date;
}

function periodOf(options: ExportOptions): Period {
  const [from, to] = [boundary('--from', options.from), boundary('--to', options.to)];
  if (from && to && from >= to) throw new UserError('--from must come before --to.');
  return { from, to };
}

async function placesOf(
  db: Database,
  { server, channel }: ExportOptions,
): Promise<{ guildId: string; channelId?: string }[]> {
  const guildId = server === undefined ? undefined : await chooseServer(db, server);
  if (channel === undefined) return (await listGuildNames(db, guildId ?? null)).map(({ id }) => ({ guildId: id }));
  const known = await chooseChannel(db, channel, guildId);
  if (!known)
    throw new UserError(`The log has no channel ${quoted(channel)}; give --channel a name or an id that it has.`);
  return [{ guildId: known.guildId, channelId: known.id }];
}

async function searchesOf(db: Database, options: ExportOptions, period: Period): Promise<MessageSearch[]> {
  const { search, match: mode, only } = options;
  const searches: MessageSearch[] = (await placesOf(db, options)).map((place) => ({
    ...place,
    ...period,
    only,
    channelIds: null,
  }));
  if (search === undefined) return searches;
  const engine = loadPipeline();
  const rules = new GuildRulesCache(db, engine);
  for (const one of searches) {
    const { guild, glossary } = await rules.get(one.guildId);
    one.keyGroups = engine.search.query(search, { mode, dialect: guild.dialect, glossary });
    if (one.keyGroups.length === 0) throw new UserError(`${quoted(search)} holds no word; give --search one or more.`);
  }
  return searches;
}

async function save(chunks: AsyncIterable<string>, path: string): Promise<void> {
  try {
    // It holds members' messages, so only its owner may read it.
    await pipeline(chunks, (await open(path, 'w', 0o600)).createWriteStream());
  } catch (error) {
    const fault = WRITE_FAULTS[errorCode(error) ?? ''];
    throw fault ? new UserError(`Cannot write ${path}: ${fault}.`) : error;
  }
}

export async function runExport(options: ExportOptions): Promise<void> {
  const { json, output, delimiter } = options;
  if (/\.xlsx?$/i.test(output ?? '')) throw new UserError('Rasid writes CSV, which Excel opens; end the name in .csv.');
  const period = periodOf(options);
  const { db } = await openDatabase(loadSettings());
  const searches = await searchesOf(db, options, period);
  let count = 0;
  async function* messages(): AsyncGenerator<LoggedMessage> {
    for (const search of searches) {
      for await (const message of streamMessages(db, search)) {
        count++;
        yield message;
      }
    }
  }

  const format = json || /\.(jsonl?|ndjson)$/i.test(output ?? '') ? 'jsonl' : 'csv';
  const chunks = exportLog(messages(), format, delimiter);
  if (output === undefined || output === '-') await pipeline(chunks, process.stdout, { end: false });
  else {
    await save(chunks, output);
    console.error(`Wrote ${count.toLocaleString('en')} ${count === 1 ? 'message' : 'messages'} to ${output}.`);
  }
}
