import type { Database } from './database.ts';
import type { GuildTables } from './schema/guilds.ts';

export type GlossaryEntry = Omit<GuildTables['glossary'], 'guildId'>;

export function listGlossary(db: Database, guildId: string): Promise<GlossaryEntry[]> {
  return db
    .selectFrom('glossary')
    .select(['latin', 'arabic'])
    .where('guildId', '=', guildId)
    .orderBy('latin')
    .execute();
}

export async function saveGlossaryEntry(db: Database, guildId: string, entry: GlossaryEntry): Promise<void> {
  await db
    .insertInto('glossary')
    .values({ guildId, ...entry })
    .onConflict((conflict) => conflict.columns(['guildId', 'latin']).doUpdateSet({ arabic: entry.arabic }))
    .execute();
}

/** False if there was no such entry. */
export async function deleteGlossaryEntry(db: Database, guildId: string, latin: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('glossary')
    .where((eb) => eb.and({ guildId, latin }))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}
