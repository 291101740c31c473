import { sql } from 'kysely';
import type { Database } from './database.ts';
import { fromNow } from './delivery/from-now.ts';
import type { ParkReason } from './schema/delivery.ts';

/** The wait doubles each time, so the last probe comes about three hours after the first refusal. */
const FIRST_PROBE_MS = 10_000;
const MAX_PROBES = 10;

export interface DeliveryStatus {
  /** Alerts that are in no message in Discord yet. */
  waitingAlerts: number;
  /** Posts that Discord refused, which wait for the operator. */
  setAside: number;
  parked: { channelId: string; reason: ParkReason; parkedAt: Date }[];
}

export async function parkChannel(db: Database, guildId: string, channelId: string, reason: ParkReason): Promise<void> {
  await sql`
    insert into parked_channels as parked (guild_id, channel_id, reason, probe_at)
    values (${guildId}, ${channelId}, ${reason}, ${fromNow(FIRST_PROBE_MS)})
    on conflict (guild_id, channel_id) do update set
      reason = excluded.reason,
      probes = parked.probes + 1,
      probe_at = case when parked.probes + 1 < ${MAX_PROBES}
        then now() + (excluded.probe_at - now()) * 2 ^ (parked.probes + 1) end`.execute(db);
}

/** All the guild's channels, or one. True if any was parked. */
export async function unparkChannels(db: Database, guildId: string, channelId?: string): Promise<boolean> {
  const query = db.deleteFrom('parkedChannels').where('guildId', '=', guildId);
  const result = await (channelId ? query.where('channelId', '=', channelId) : query).executeTakeFirstOrThrow();
  return result.numDeletedRows > 0;
}

export async function deliveryStatus(db: Database, guildId: string): Promise<DeliveryStatus> {
  const counts = await sql<Omit<DeliveryStatus, 'parked'>>`
    select
      (select count(*) from outbox where guild_id = ${guildId} and kind = 'alert')::int
      + (select count(*) from posts join alerts on alerts.post_id = posts.id
         where posts.posted_message_id is null
           and posts.id in (select post_id from outbox where guild_id = ${guildId}))::int as waiting_alerts,
      (select count(*) from outbox where guild_id = ${guildId} and due_at is null)::int as set_aside`.execute(db);
  const parked = await db
    .selectFrom('parkedChannels')
    .select(['channelId', 'reason', 'parkedAt'])
    .where('guildId', '=', guildId)
    .orderBy('parkedAt')
    .execute();
  return { ...counts.rows[0], parked };
}
