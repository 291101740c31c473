import type { Database } from './database.ts';
import { saveGuild } from './guilds.ts';
import type { ChannelMode, GuildTables } from './schema/guilds.ts';

export type Exemption = Omit<GuildTables['exemptions'], 'guildId'>;

export interface ChannelSettings {
  modes: Map<string, ChannelMode>;
  exemptions: Exemption[];
}

export async function readChannelSettings(db: Database, guildId: string): Promise<ChannelSettings> {
  const [modes, exemptions] = await Promise.all([
    db.selectFrom('channelModes').select(['channelId', 'mode']).where('guildId', '=', guildId).execute(),
    db.selectFrom('exemptions').select(['kind', 'targetId']).where('guildId', '=', guildId).execute(),
  ]);
  return { modes: new Map(modes.map(({ channelId, mode }) => [channelId, mode])), exemptions };
}

/** Every channel that has had a message logged, deleted ones and archived threads too. */
export async function listLoggedChannels(db: Database, guildId: string): Promise<string[]> {
  const rows = await db.selectFrom('channels').select('id').where('guildId', '=', guildId).execute();
  return rows.map(({ id }) => id);
}

/** Changes a guild's rules, all or nothing. Creates the guild if it is new, and makes its editors take turns. */
export function editRules<Result>(
  db: Database,
  guildId: string,
  edit: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (transaction) => {
    // This locks the guild's row until the transaction ends.
    await saveGuild(transaction, guildId);
    return edit(transaction);
  });
}

/** With no mode, the channel follows its parent again. */
export function setChannelMode(db: Database, guildId: string, channelId: string, mode?: ChannelMode): Promise<void> {
  return editRules(db, guildId, async (transaction) => {
    await transaction
      .deleteFrom('channelModes')
      .where((eb) => eb.and({ guildId, channelId }))
      .execute();
    if (mode) await transaction.insertInto('channelModes').values({ guildId, channelId, mode }).execute();
  });
}

export function setExempt(db: Database, guildId: string, exemption: Exemption, exempt: boolean): Promise<void> {
  const row = { guildId, ...exemption };
  return editRules(db, guildId, async (transaction) => {
    await transaction
      .deleteFrom('exemptions')
      .where((eb) => eb.and(row))
      .execute();
    if (exempt) await transaction.insertInto('exemptions').values(row).execute();
  });
}

/** Drops the mode, exemption or ping of a channel or role that no longer exists. */
export async function dropSettingsOf(db: Database, guildId: string, targetId: string): Promise<void> {
  await db
    .deleteFrom('channelModes')
    .where((eb) => eb.and({ guildId, channelId: targetId }))
    .execute();
  await db
    .deleteFrom('exemptions')
    .where((eb) => eb.and({ guildId, targetId }))
    .execute();
  await db
    .updateTable('guilds')
    .set({ pingRoleId: null })
    .where((eb) => eb.and({ id: guildId, pingRoleId: targetId }))
    .execute();
}
