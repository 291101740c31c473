import { type Selectable, sql } from 'kysely';
import type { Database } from '../database.ts';
import { type Placement, UNPLACED } from '../schema/delivery.ts';
import type { Tables } from '../schema/index.ts';
import { fromNow } from './from-now.ts';
import { COPY_MAY_GO, COPY_TARGET, type Errand } from './outbox.ts';

export type Copy = Selectable<Tables['copies']>;

export interface CopyErrand extends Copy, Errand {
  locale: string;
  /** False for a mirror copy in a guild that has no feed. */
  hasHome: boolean;
  /** Of the original. */
  ageMs: number;
}

/**
 * Removals come first, since the copy may repeat a message that has since been flagged. Then edits, and replies before
 * the feed, which all of a guild's channels fill.
 */
export async function nextCopyErrand(db: Database, guildId: string): Promise<CopyErrand | undefined> {
  const { rows } = await sql<CopyErrand>`
    select copies.*, guilds.locale, outbox.attempts, parked.channel_id is not null as probing,
      coalesce(${COPY_TARGET}, copies.channel_id) as target_id, ${COPY_TARGET} is not null as has_home,
      extract(epoch from now() - coalesce(
        (select created_at from messages where (guild_id, id) = (copies.guild_id, copies.message_id)), copies.created_at
      ))::float8 * 1000 as age_ms,
      array(select id::text from outbox as same
        where (same.guild_id, same.message_id) = (outbox.guild_id, outbox.message_id)) as outbox_ids
    from outbox
    join copies using (guild_id, message_id)
    join guilds on guilds.id = outbox.guild_id
    left join parked_channels as parked on (parked.guild_id, parked.channel_id) = (guilds.id, ${COPY_TARGET})
    where outbox.guild_id = ${guildId} and outbox.kind = 'copy' and outbox.due_at <= now() and ${COPY_MAY_GO}
    order by copies.normalized is not null, copies.posted_channel_id is null, copies.mode = 'mirror', outbox.id
    limit 1`.execute(db);
  return rows[0];
}

/** Changes the copy if it is still as `expected`. */
async function changeCopy(db: Database, copy: Copy, expected: Partial<Copy>, changes: Partial<Copy>): Promise<boolean> {
  const { guildId, messageId } = copy;
  const { numUpdatedRows } = await db
    .updateTable('copies')
    .set(changes)
    .where((eb) => eb.and({ guildId, messageId, ...expected }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

/** False, with nothing changed, if it is already posted. */
export function placeCopy(db: Database, copy: Copy, placement: Placement): Promise<boolean> {
  return changeCopy(db, copy, { postedMessageId: null }, placement);
}

export async function markCopyRemoved(db: Database, copy: Copy): Promise<void> {
  const { generation } = copy;
  await changeCopy(db, copy, { generation }, { ...UNPLACED, generation: generation + 1 });
}

/** Drops the text that has been dealt with, unless an edit has replaced it meanwhile. */
export async function settleCopy(db: Database, copy: Copy, outcome: 'posted' | 'given up'): Promise<void> {
  const changes = outcome === 'posted' ? { normalized: '' } : { normalized: null, authorId: null };
  await changeCopy(db, copy, { normalized: copy.normalized }, changes);
}

/**
 * Gives up on copies that have waited too long, and on the oldest new ones of a guild that has more than `maxWaiting`.
 * One that is posted, and so is out of date, is left to be removed.
 */
export async function dropStaleCopies(db: Database, olderThanMs: number, maxWaiting: number): Promise<void> {
  await sql`
    with waiting as (
      select outbox.*, copies.posted_channel_id is null as is_new,
        row_number() over (partition by guild_id, copies.posted_channel_id is null order by outbox.id desc) as place
      from outbox join copies using (guild_id, message_id)
    ), given_up as (
      update copies set author_id = null, normalized = null from waiting
      where (copies.guild_id, copies.message_id) = (waiting.guild_id, waiting.message_id)
        and (waiting.created_at < ${fromNow(-olderThanMs)} or (is_new and place > ${maxWaiting}))
        and (is_new or copies.normalized <> '')
      returning copies.guild_id, copies.message_id, copies.posted_channel_id
    )
    delete from outbox using given_up
    where (outbox.guild_id, outbox.message_id) = (given_up.guild_id, given_up.message_id)
      and given_up.posted_channel_id is null`.execute(db);
}
