import { sql } from 'kysely';
import { createApiToken } from '../src/store/api-tokens.ts';
import { createLoginLink } from '../src/store/credentials.ts';
import type { Database } from '../src/store/database.ts';
import { spawnRasid } from '../tests/support/cli.ts';
import { type BenchOptions, type Measurement, median } from './support/benchmark.ts';
import { CHANNEL_IDS, fillLog, LOG_GUILD_ID } from './support/large-log.ts';
import { readMessages } from './support/messages.ts';
import { startServices } from './support/services.ts';

const TARGET_MS = 300;
const REPEATS = 5;
const DAY_MS = 86_400_000;

interface Group {
  name: string;
  paths: string[];
  atMost?: number;
}

/** From the commonest to the rarest, at ranks that grow by half each time. */
async function wordsOfEveryFrequency(db: Database): Promise<string[]> {
  const { rows } = await sql<{ lemma: string }>`
    select lemma from (select lemmas from messages order by id limit 20000) as sample, unnest(lemmas) as lemma
    group by 1 order by count(*) desc, 1`.execute(db);
  const words: string[] = [];
  for (let rank = 1; rank <= rows.length; rank = Math.ceil(rank * 1.5)) words.push(rows[rank - 1].lemma);
  return words;
}

function groupsOf(words: readonly string[]): Group[] {
  const week = `from=${new Date(Date.now() - 7 * DAY_MS).toISOString()}`;
  const places = [`channel=${CHANNEL_IDS[0]}`, `channel=${CHANNEL_IDS.at(-1)}`];
  const often = (paths: string[]): string[] => paths.flatMap((path) => Array(REPEATS).fill(path));
  const searches = [
    ...[...words, 'sra9', 'el', 'the', 'zzqzzq'].map((word) => `q=${word}`),
    ...words.map((word) => `q=${word}&mode=root`),
    ...words.map((word, index) => `q=${word} ${words[index % 3]}`),
    ...words.map((word, index) => `q=${word}&${[...places, week, 'only=flagged', 'only=arabizi'][index % 5]}`),
  ];
  const overviews = ['', week, ...places].map((query) => `/overview?${query}`);
  return [
    { name: 'search', paths: searches.map((query) => `/messages?${query}`), atMost: TARGET_MS },
    { name: 'overview', paths: often(overviews), atMost: TARGET_MS },
    {
      name: 'other views',
      paths: often(['', '/messages', '/messages?only=flagged', '/alerts?status=open', '/keywords']),
    },
  ];
}

/** A token for every channel, and a session that can read half of them. */
async function credentials(db: Database, url: string): Promise<Record<string, string>[]> {
  const token = await createApiToken(db, { name: 'bench', level: 'read', guildId: null });
  const channelIds = CHANNEL_IDS.filter((_, index) => index % 2 === 0);
  const member = { guildId: LOG_GUILD_ID, userId: '1', userName: 'leila', channelIds, canManage: false };
  const link = await createLoginLink(db, url, { role: 'moderator', ...member });
  const { headers } = await fetch(`${url}/api/v1/session`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ secret: new URL(link.url).hash.slice(1) }),
  });
  return [{ authorization: `Bearer ${token.secret}` }, { cookie: headers.getSetCookie()[0].split(';')[0] }];
}

async function timeRequest(url: string, headers: Record<string, string>): Promise<number> {
  const started = performance.now();
  const response = await fetch(url, { headers });
  const body = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${body}`);
  return performance.now() - started;
}

async function* measure(texts: readonly string[], size: number): AsyncIterable<Measurement> {
  const services = await startServices('postgres');
  const { db, env } = services;
  const dashboard = spawnRasid(['dashboard'], { ...env, RASID_PORT: '0' }, { built: true });
  try {
    const [, url] = await dashboard.waitFor(/(http:\S+)\/login/);
    await fillLog(services, texts, size);
    const base = `${url}/api/v1/servers/${LOG_GUILD_ID}`;
    const readers = await credentials(db, url);
    // Not timed: a process's first search compiles the pipeline's code, whatever the size of the log.
    await timeRequest(`${base}/messages?q=ana&limit=200`, readers[0]);
    for (const { name, paths, atMost } of groupsOf(await wordsOfEveryFrequency(db))) {
      const times: number[] = [];
      for (const headers of readers) for (const path of paths) times.push(await timeRequest(base + path, headers));
      const label = `${size.toLocaleString('en')} messages: ${name}`;
      yield { name: `${label}, median`, value: median(times), unit: 'ms' };
      yield { name: `${label}, slowest of ${times.length}`, value: Math.max(...times), unit: 'ms', atMost };
    }
  } finally {
    await dashboard.stop();
    await services.close();
  }
}

/** Whole HTTP requests to a real `rasid dashboard`, one at a time. */
export default async function* benchmarkDashboard({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  const { all } = readMessages(data);
  for (const size of quick ? [30_000] : [100_000, 1_000_000]) yield* measure(all, size);
}
