import { type RawBuilder, sql } from 'kysely';
import type { Database } from './database.ts';
import { lockGuildLogs } from './guilds.ts';
import type { Erasure } from './log/read-state.ts';
import { LOCAL_GUILD_ID } from './schema/guilds.ts';

/** Few enough rows that a worker waiting for the guild's lock is not held up. */
const CHUNK = 2000;

/** Assignments that leave a row of `messages` as a bare count. */
export const WITHOUT_TEXT: RawBuilder<unknown> = sql`
  author_id = null, author_name = null, text = null, normalized = null, search_keys = '{}', lemmas = '{}'`;

function whileLocked<Result>(db: Database, guildId: string, work: (db: Database) => Promise<Result>): Promise<Result> {
  return db.transaction().execute(async (transaction) => {
    await lockGuildLogs(transaction, [guildId]);
    return work(transaction);
  });
}

/** Applies `change` to the guild's messages that meet `condition`, and counts them. It searches outside the lock. */
async function changeMessages(
  db: Database,
  guildId: string,
  change: RawBuilder<unknown>,
  condition: RawBuilder<unknown>,
): Promise<number> {
  let changed = 0;
  for (let after = '-1'; ; ) {
    const { rows } = await sql<{ id: string }>`
      select id from messages where guild_id = ${guildId} and id > ${after} and ${condition} order by id limit ${CHUNK}
    `.execute(db);
    if (rows.length === 0) return changed;
    const ids = rows.map(({ id }) => id);
    const { numAffectedRows } = await whileLocked(db, guildId, (locked) =>
      sql`${change} where guild_id = ${guildId} and id = any(${ids}) and ${condition}`.execute(locked),
    );
    changed += Number(numAffectedRows);
    after = ids[ids.length - 1];
  }
}

/** Their alerts go with them. */
export function deleteMessages(db: Database, guildId: string, condition: RawBuilder<unknown>): Promise<number> {
  return changeMessages(db, guildId, sql`delete from messages`, condition);
}

/**
 * Erases a member's messages and alerts, has the bot's copies taken down, and counts the messages. Those still in the
 * queue will not be logged.
 */
export async function forgetMember(db: Database, guildId: string, authorId: string): Promise<number> {
  await whileLocked(db, guildId, async (locked) => {
    await locked.insertInto('erasures').values({ guildId, authorId }).execute();
    await sql`
      with emptied as (
        update copies set author_id = null, normalized = null
        where guild_id = ${guildId} and author_id = ${authorId} returning message_id
      )
      insert into outbox (guild_id, kind, message_id) select ${guildId}, 'copy', message_id from emptied`.execute(
      locked,
    );
  });
  // A message can have lost its author before an earlier version of it raised an alert.
  const alerted = sql`select message_id from alerts where guild_id = ${guildId} and author_id = ${authorId}`;
  return deleteMessages(db, guildId, sql`(author_id = ${authorId} or id in (${alerted}))`);
}

/** Erases all that is stored about a guild. Its messages still in the queue will not be logged. */
export async function eraseGuild(db: Database, guildId: string): Promise<void> {
  if (guildId === LOCAL_GUILD_ID) return;
  // The bulk goes in chunks first, so that the one transaction that must be whole is short.
  await deleteMessages(db, guildId, sql`created_at < now()`);
  await whileLocked(db, guildId, async (locked) => {
    await locked.insertInto('erasures').values({ guildId }).execute();
    await locked.deleteFrom('guilds').where('id', '=', guildId).execute();
  });
}

/** Brings what is already logged in line with alerts-only mode. */
export function dropUnflaggedText(db: Database, guildId: string): Promise<number> {
  return changeMessages(db, guildId, sql`update messages set ${WITHOUT_TEXT}`, sql`not flagged and text is not null`);
}

export async function listErasures(db: Database): Promise<Erasure[]> {
  const rows = await db.selectFrom('erasures').selectAll().execute();
  return rows.map((row) => ({ ...row, erasedAt: row.erasedAt.getTime() }));
}
