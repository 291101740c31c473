import { type Selectable, sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Placement } from '../schema/delivery.ts';
import type { Tables } from '../schema/index.ts';
import { fromNow } from './from-now.ts';
import { COPY_MAY_GO, COPY_TARGET, type Errand } from './outbox.ts';

export type Copy = Selectable<Tables['copies']>;
type CopyKey = Pick<Copy, 'guildId' | 'messageId'>;

export interface CopyErrand extends Copy, Errand {
  locale: string;
  /** False for a mirror copy in a guild that has no feed. */
  hasHome: boolean;
  waitedMs: number;
}

/** Removals come first: the copy may repeat a message that has since been flagged. */
export async function nextCopyErrand(db: Database, guildId: string): Promise<CopyErrand | undefined> {
  const { rows } = await sql<CopyErrand>`
    select copies.*, guilds.locale, outbox.attempts, parked.channel_id is not null as probing,
      coalesce(${COPY_TARGET}, copies.channel_id) as target_id, ${COPY_TARGET} is not null as has_home,
      extract(epoch from now() - outbox.created_at)::float8 * 1000 as waited_ms,
      array(select id::text from outbox as same
        where (same.guild_id, same.kind, same.message_id) = (outbox.guild_id, 'copy', outbox.message_id)) as outbox_ids
    from outbox
    join copies using (guild_id, message_id)
    join guilds on guilds.id = outbox.guild_id
    left join parked_channels as parked on (parked.guild_id, parked.channel_id) = (guilds.id, ${COPY_TARGET})
    where outbox.guild_id = ${guildId} and outbox.kind = 'copy' and outbox.due_at <= now() and ${COPY_MAY_GO}
    order by copies.normalized is not null, outbox.id limit 1`.execute(db);
  return rows[0];
}

export async function placeCopy(
  db: Database,
  { guildId, messageId }: CopyKey,
  placement: Placement & { generation?: number },
): Promise<void> {
  await db
    .updateTable('copies')
    .set(placement)
    .where('guildId', '=', guildId)
    .where('messageId', '=', messageId)
    .execute();
}

/** Gives up on copies that never reached Discord and are too late to be of use. */
export async function dropStaleCopies(db: Database, olderThanMs: number): Promise<void> {
  await sql`
    delete from outbox where kind = 'copy' and created_at < ${fromNow(-olderThanMs)}
      and not exists (select from copies
        where (guild_id, message_id) = (outbox.guild_id, outbox.message_id) and posted_channel_id is not null)`.execute(
    db,
  );
}
