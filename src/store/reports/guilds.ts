import type { Database } from '../database.ts';
import { LOCAL_GUILD_ID } from '../schema/guilds.ts';

/** Every guild, or the one named. Those that the bot has joined come before the local one. */
export function listGuildNames(db: Database, onlyId: string | null): Promise<{ id: string; name: string }[]> {
  const query = db
    .selectFrom('guilds')
    .select(['id', 'name'])
    .orderBy((row) => row('id', '=', LOCAL_GUILD_ID))
    .orderBy('name');
  return (onlyId === null ? query : query.where('id', '=', onlyId)).execute();
}

export async function countKeywords(db: Database, guildId: string): Promise<number> {
  const { count } = await db
    .selectFrom('keywords')
    .select(db.fn.countAll().as('count'))
    .where('guildId', '=', guildId)
    .executeTakeFirstOrThrow();
  return Number(count);
}
