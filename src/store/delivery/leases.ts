import { sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Lane } from '../schema/delivery.ts';
import { fromNow } from './from-now.ts';

export interface Lease {
  guildId: string;
  lane: Lane;
  holder: string;
}

/** If the lane is held, leaves word for its holder to look again. */
export async function takeLease(db: Database, { guildId, lane, holder }: Lease, forMs: number): Promise<boolean> {
  const { rows } = await sql<{ holder: string | null }>`
    insert into delivery_leases as lease (guild_id, lane, holder, held_until)
    select id, ${lane}, ${holder}, ${fromNow(forMs)} from guilds where id = ${guildId}
    on conflict (guild_id, lane) do update set
      wanted = lease.held_until > now(),
      holder = case when lease.held_until > now() then lease.holder else excluded.holder end,
      held_until = case when lease.held_until > now() then lease.held_until else excluded.held_until end
    returning holder`.execute(db);
  return rows[0]?.holder === holder;
}

/** False if the lease was lost. */
export async function renewLease(db: Database, lease: Lease, forMs: number): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('deliveryLeases')
    .set({ heldUntil: fromNow(forMs) })
    .where((eb) => eb.and({ ...lease }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

/** Nobody gets the lane for `pauseMs`. True if someone asked for it meanwhile. */
export async function releaseLease(db: Database, lease: Lease, pauseMs: number): Promise<boolean> {
  // Not `now()`: a taker whose statement began a moment earlier would find the lane held.
  const heldUntil = pauseMs > 0 ? fromNow(pauseMs) : new Date(0);
  const released = await db
    .updateTable('deliveryLeases')
    .set({ holder: null, heldUntil })
    .where((eb) => eb.and({ ...lease }))
    .returning('wanted')
    .executeTakeFirst();
  return released?.wanted ?? false;
}
