import { sql } from 'kysely';
import type { Database } from './database.ts';
import { deleteMessages, dropUnflaggedText } from './erase.ts';

/** How long a failed job is kept, and so how long a record is needed of what a retry must not bring back. */
export const SET_ASIDE_DAYS = 7;

/** Deletes what has outlived its guild's retention, and counts the messages. */
export async function expireLog(db: Database, defaultDays: number, signal?: AbortSignal): Promise<number> {
  const cutoff = sql`now() - make_interval(days => coalesce(guilds.retention_days, ${defaultDays}))`;
  const { rows: guilds } = await sql<{ id: string; cutoff: Date }>`
    select id, ${cutoff} as cutoff from guilds
    where (select min(created_at) from messages where guild_id = guilds.id) < ${cutoff}`.execute(db);

  let expired = 0;
  for (const { id, cutoff } of guilds) {
    if (signal?.aborted) return expired;
    // An edit or an import starts the clock again, or old history would vanish as soon as it arrived.
    const outlived = sql`created_at < ${cutoff} and greatest(created_at, edited_at, imported_at) < ${cutoff}`;
    expired += await deleteMessages(db, id, outlived);
  }

  // Switching the mode on drops the text at once, but that may have been cut short.
  for (const { id } of await db.selectFrom('guilds').select('id').where('alertsOnly', '=', true).execute()) {
    if (signal?.aborted) return expired;
    await dropUnflaggedText(db, id);
  }

  const setAsideCutoff = sql`now() - make_interval(days => ${SET_ASIDE_DAYS + 1})`;
  await sql`
    delete from copies using guilds where guilds.id = guild_id and created_at < ${cutoff}
    and not exists (select from outbox where guild_id = copies.guild_id and message_id = copies.message_id)`.execute(
    db,
  );
  await sql`delete from gaps using guilds where guilds.id = guild_id and ended_at < ${cutoff}`.execute(db);
  await sql`delete from tombstones where deleted_at < ${setAsideCutoff}`.execute(db);
  await sql`delete from erasures where erased_at < ${setAsideCutoff}`.execute(db);
  return expired;
}
