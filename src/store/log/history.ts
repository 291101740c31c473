import { sql } from 'kysely';
import type { Database } from '../database.ts';
import type { MessageKey } from './read-state.ts';

/** Ids that an import makes up start here, which Discord's own will not reach before 2049. */
export const FIRST_MADE_UP_ID = 2n ** 62n;

export interface Sought extends MessageKey {
  channelId: string;
  authorId?: string;
  createdAt: number;
}

export interface KnownChannel {
  guildId: string;
  id: string;
  name: string;
}

/**
 * For each message, whether its row in the log is flagged, or undefined if it has none. A message from a file with no
 * ids is the same as the one with Discord's id that its author wrote in that millisecond.
 */
export async function findLogged(
  db: Database,
  messages: readonly Sought[],
): Promise<({ flagged: boolean } | undefined)[]> {
  const column = (pick: (message: Sought) => unknown): unknown[] => messages.map((message) => pick(message) ?? null);
  const madeUp = sql.raw(`>= ${FIRST_MADE_UP_ID}`);
  const { rows } = await sql<{ flagged: boolean | null }>`
    select coalesce(
      (select flagged from messages where guild_id = sought.guild_id and id = sought.id),
      (
        select flagged from messages
        where guild_id = sought.guild_id and created_at = sought.created_at and (id ${madeUp}) <> (sought.id ${madeUp})
          and case when author_id is null then channel_id = sought.channel_id else author_id = sought.author_id end
        limit 1
      )
    ) as flagged
    from unnest(
      ${column(({ guildId }) => guildId)}::bigint[], ${column(({ id }) => id)}::bigint[],
      ${column(({ channelId }) => channelId)}::bigint[], ${column(({ authorId }) => authorId)}::bigint[],
      ${column(({ createdAt }) => new Date(createdAt))}::timestamptz[]
    ) with ordinality as sought (guild_id, id, channel_id, author_id, created_at, position)
    order by position`.execute(db);
  return rows.map(({ flagged }) => (flagged === null ? undefined : { flagged }));
}

/** The logged channels and threads that have this id or name, in one guild or in any. */
export function findChannels(db: Database, idOrName: string, guildId?: string): Promise<KnownChannel[]> {
  const query = db
    .selectFrom('channels')
    .selectAll()
    .where(sql<boolean>`${idOrName} in (id::text, name)`)
    .orderBy('guildId', 'desc')
    .orderBy('id');
  return (guildId === undefined ? query : query.where('guildId', '=', guildId)).execute();
}
