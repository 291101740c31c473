import { sql } from 'kysely';
import type { Database } from '../../src/store/database.ts';
import { spawnRasid } from '../../tests/support/cli.ts';
import { until } from '../../tests/support/discord/until.ts';
import { messageJob } from '../../tests/support/jobs.ts';
import { type BenchServices, countMessages, setUpGuild } from './services.ts';

export const LOG_GUILD_ID = '1';
/** Busiest first. */
export const CHANNEL_IDS: string[] = Array.from({ length: 40 }, (_, index) => String(100 + index));

const DAYS = 29;
/** As many of the newest rows as autovacuum ever leaves unvacuumed. */
const FRESH_SHARE = 0.02;

/** Has a real worker log each text once, and moves what it wrote aside, to be copied. */
async function makeOriginals({ db, queues, env }: BenchServices, texts: readonly string[]): Promise<void> {
  const worker = spawnRasid(['worker'], { ...env, RASID_PORT: '0' }, { built: true });
  try {
    await worker.waitFor();
    await queues.addLogJobs(texts.map((text, index) => messageJob(text, { id: String(index), guildId: LOG_GUILD_ID })));
    await until(async () => (await countMessages(db)) === texts.length, 600_000);
  } finally {
    await worker.stop();
  }
  await sql`
    create table original_messages as table messages;
    create table original_alerts as table alerts;
    create table original_hits as table hits;
    alter table original_messages add primary key (id);
    truncate messages, activity cascade`.execute(db);
}

/** Messages `first` to `last` of `size`, spread evenly over the days and unevenly over the channels. */
async function addCopies(db: Database, originals: number, first: number, last: number, size: number): Promise<void> {
  await sql`
    insert into messages (
      id, guild_id, channel_id, scope_channel_id, author_id, created_at, is_arabizi, flagged, dialect, author_name,
      text, normalized, search_keys, lemmas
    )
    select n, guild_id, channel, channel, n % 5000, time, is_arabizi, flagged, dialect, author_name,
      text, normalized, search_keys, lemmas
    from (
      select n, ${CHANNEL_IDS[0]}::int + floor(${CHANNEL_IDS.length} * random() ^ 3)::int as channel,
        date_trunc('second', now() - make_interval(days => ${DAYS}) * (1 - n / ${size}::float)) as time
      from generate_series(${first}::int, ${last}::int) as n
    ) as places, lateral (select * from original_messages where id = n % ${originals} offset 0) as original`.execute(
    db,
  );
  await sql`
    insert into alerts (
      id, guild_id, message_id, channel_id, scope_channel_id, author_name, text, normalized, severity, source, edited,
      created_at, status
    ) overriding system value
    select m.id, m.guild_id, m.id, m.channel_id, m.channel_id, m.author_name, m.text, m.normalized, 'medium', 'live',
      false, m.created_at, ('{open,dismissed,false_alarm,confirmed}'::text[])[1 + m.id / ${originals} % 4]
    from messages m where flagged and id >= ${first}`.execute(db);
  await sql`
    insert into hits (alert_id, keyword, severity, span_start, span_end, text, arabic, confidence, kind, reason)
    select alerts.id, h.keyword, h.severity, h.span_start, h.span_end, h.text, h.arabic, h.confidence, h.kind, h.reason
    from alerts join original_alerts a on a.message_id = alerts.id % ${originals} join original_hits h on h.alert_id = a.id
    where alerts.id >= ${first}`.execute(db);
}

/** Building an index once is far quicker than growing it a row at a time. */
async function withoutIndexes(db: Database, load: () => Promise<void>): Promise<void> {
  const { rows } = await sql<{ indexname: string; indexdef: string }>`
    select indexname, indexdef from pg_indexes where indexname like 'messages_by_%'`.execute(db);
  for (const { indexname } of rows) await sql`drop index ${sql.id(indexname)}`.execute(db);
  await load();
  for (const { indexdef } of rows) await sql.raw(indexdef).execute(db);
}

/** One guild's log of `size` messages, made of these texts over and over, with their alerts. */
export async function fillLog(services: BenchServices, texts: readonly string[], size: number): Promise<void> {
  const { db } = services;
  await setUpGuild(db, LOG_GUILD_ID);
  await makeOriginals(services, texts);
  const settled = Math.round(size * (1 - FRESH_SHARE));
  await withoutIndexes(db, () => addCopies(db, texts.length, 1, settled, size));
  await sql`vacuum analyze`.execute(db);
  await addCopies(db, texts.length, settled + 1, size, size);
}
