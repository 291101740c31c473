import { sql } from 'kysely';
import type { Database } from '../database.ts';
import { fromNow } from './from-now.ts';

/** Takes a free slot among the first `count`, from the last third if it can: others may be confined to the rest. */
export async function takeSlot(db: Database, count: number, holdMs: number): Promise<number | undefined> {
  const { rows } = await sql<{ slot: number }>`
    insert into request_slots (slot, free_at)
    select n, ${fromNow(holdMs)} from generate_series(1, ${count}::int) as n
    where n not in (select slot from request_slots where free_at > now())
    order by 3 * n <= 2 * ${count}::int, random() limit 1
    on conflict (slot) do update set free_at = excluded.free_at where request_slots.free_at <= now()
    returning slot`.execute(db);
  return rows[0]?.slot;
}

export async function freeSlot(db: Database, slot: number, afterMs: number): Promise<void> {
  await db
    .updateTable('requestSlots')
    .set({ freeAt: fromNow(afterMs) })
    .where('slot', '=', slot)
    .execute();
}

export async function blockSlots(db: Database, count: number, forMs: number): Promise<void> {
  await sql`
    insert into request_slots (slot, free_at) select generate_series(1, ${count}::int), ${fromNow(forMs)}
    on conflict (slot) do update set free_at = greatest(request_slots.free_at, excluded.free_at)`.execute(db);
}
