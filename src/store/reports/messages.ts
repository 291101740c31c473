import { type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import type { Dialect } from '../../pipeline/dialect.ts';
import type { Database } from '../database.ts';
import type { Tables } from '../schema/index.ts';
import { startOfLatest } from './activity.ts';
import { beyond, channelName, type LogFilter, type Position, type Scope, within } from './filter.ts';

export interface LoggedMessage {
  id: string;
  guildId: string;
  channelId: string;
  channelName: string | null;
  authorId: string | null;
  authorName: string | null;
  createdAt: Date;
  editedAt: Date | null;
  deletedAt: Date | null;
  importedAt: Date | null;
  isArabizi: boolean;
  dialect: Dialect;
  text: string;
  normalized: string;
  /** The keywords that some version of it matched. */
  keywords: string[];
  /** Where they matched in this version. */
  hits: { start: number; end: number; arabic: string | null }[];
}

export interface MessageSearch extends LogFilter {
  /** A message must hold one search key of each group. */
  keyGroups?: readonly (readonly string[])[];
  only?: 'arabizi' | 'flagged';
}

const ROWS_READ_BACKWARDS = 1500;
const ROWS_IN_LATEST_HOURS = 40_000;
const EXPORT_BATCH = 1000;

const MATCHED_KEYWORDS = sql<string[]>`case when messages.flagged then array(
  select distinct hits.keyword from alerts join hits on hits.alert_id = alerts.id
  where (alerts.guild_id, alerts.message_id) = (messages.guild_id, messages.id) order by 1
) else '{}' end`;

const HITS = sql<LoggedMessage['hits']>`case when messages.flagged then array(
  select json_build_object('start', span_start, 'end', span_end, 'arabic', arabic)
  from alerts join hits on hits.alert_id = alerts.id
  where (alerts.guild_id, alerts.message_id, alerts.text) = (messages.guild_id, messages.id, messages.text)
) else '{}' end`;

function selectMessages(db: Database): SelectQueryBuilder<Tables, 'messages', LoggedMessage> {
  return db
    .selectFrom('messages')
    .select(['id', 'guildId', 'channelId', channelName('messages').as('channelName'), 'authorId', 'authorName'])
    .select(['createdAt', 'editedAt', 'deletedAt', 'importedAt', 'isArabizi', 'dialect', 'text', 'normalized'])
    .select([MATCHED_KEYWORDS.as('keywords'), HITS.as('hits')])
    .$castTo<LoggedMessage>();
}

function readable(search: MessageSearch): RawBuilder<SqlBool> {
  const only = { arabizi: sql`messages.is_arabizi`, flagged: sql`messages.flagged`, all: sql`true` };
  return sql`${within('messages', search)} and messages.text is not null and ${only[search.only ?? 'all']}`;
}

function holdsKeys({ keyGroups = [] }: MessageSearch): RawBuilder<SqlBool> {
  return sql`${sql.join([sql`true`, ...keyGroups.map((keys) => sql`search_keys && ${keys}::text[]`)], sql` and `)}`;
}

const NEWEST_FIRST = sql`order by created_at desc, id desc`;

/**
 * A common word is soonest found by reading backwards, a rarer one through the inverted index within the latest hours,
 * and a rare one through all of that index. The planner cannot tell a rare word from an absent one, and would read the
 * whole log backwards for it; so the three ways are tried in turn.
 */
async function searchIds(db: Database, search: MessageSearch, limit: number, before?: Position): Promise<string[]> {
  const wanted = (from = search.from): RawBuilder<SqlBool> =>
    sql`${readable({ ...search, from })} and ${beyond('messages', '<', before)}`;
  const idsOf = async (query: RawBuilder<{ id: string }>): Promise<string[]> =>
    (await query.execute(db)).rows.map(({ id }) => id);
  const lookUp = (from?: Date): Promise<string[]> =>
    idsOf(sql`
      with found as materialized (select id, created_at from messages where ${wanted(from)} and ${holdsKeys(search)})
      select id from found ${NEWEST_FIRST} limit ${limit}`);

  const newest = await idsOf(sql`
    select id from (
      select id, created_at, search_keys from messages where ${wanted()} ${NEWEST_FIRST} limit ${ROWS_READ_BACKWARDS}
    ) as newest where ${holdsKeys(search)} ${NEWEST_FIRST} limit ${limit}`);
  if (newest.length === limit) return newest;
  const since = await startOfLatest(db, { ...search, to: before?.createdAt ?? search.to }, ROWS_IN_LATEST_HOURS);
  const latest = since ? await lookUp(since) : [];
  return latest.length === limit ? latest : lookUp();
}

/** Newest first. Messages that only count, having lost their text or never had it, are left out. */
export async function listMessages(
  db: Database,
  search: MessageSearch,
  limit: number,
  before?: Position,
): Promise<LoggedMessage[]> {
  const query = selectMessages(db).where(readable(search)).orderBy('createdAt', 'desc').orderBy('id', 'desc');
  if (!search.keyGroups)
    return query
      .where(beyond('messages', '<', before))
      .limit(limit)
      .execute();
  const ids = await searchIds(db, search, limit, before);
  return query.where(sql<SqlBool>`id = any(${ids}::bigint[])`).execute();
}

export function findMessage(db: Database, scope: Scope, id: string): Promise<LoggedMessage | undefined> {
  return selectMessages(db).where(readable(scope)).where('id', '=', id).executeTakeFirst();
}

/** Oldest first, a batch at a time: memory stays flat, and a slow reader holds no connection. */
export async function* streamMessages(db: Database, search: MessageSearch): AsyncGenerator<LoggedMessage> {
  let batch: LoggedMessage[] = [];
  do {
    batch = await selectMessages(db)
      .where(readable(search))
      .where(holdsKeys(search))
      .where(beyond('messages', '>', batch.at(-1)))
      .orderBy('createdAt')
      .orderBy('id')
      .limit(EXPORT_BATCH)
      .execute();
    yield* batch;
  } while (batch.length === EXPORT_BATCH);
}
