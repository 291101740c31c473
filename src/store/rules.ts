import type { Selectable } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';

type Rows<Table extends keyof Tables, Column extends keyof Selectable<Tables[Table]>> = Pick<
  Selectable<Tables[Table]>,
  Column
>[];

export interface StoredRules {
  keywords: Rows<'keywords', 'text' | 'mode' | 'severity' | 'allowed'>;
  allowedWords: Rows<'allowedWords', 'text'>;
  glossary: Rows<'glossary', 'latin' | 'arabic'>;
  channelModes: Rows<'channelModes', 'channelId' | 'mode'>;
  exemptions: Rows<'exemptions', 'kind' | 'targetId'>;
}

export async function readRules(db: Database, guildId: string): Promise<StoredRules> {
  const [keywords, allowedWords, glossary, channelModes, exemptions] = await Promise.all([
    db
      .selectFrom('keywords')
      .select(['text', 'mode', 'severity', 'allowed'])
      .where('guildId', '=', guildId)
      .orderBy('id')
      .execute(),
    db.selectFrom('allowedWords').select('text').where('guildId', '=', guildId).orderBy('text').execute(),
    db.selectFrom('glossary').select(['latin', 'arabic']).where('guildId', '=', guildId).orderBy('latin').execute(),
    db.selectFrom('channelModes').select(['channelId', 'mode']).where('guildId', '=', guildId).execute(),
    db.selectFrom('exemptions').select(['kind', 'targetId']).where('guildId', '=', guildId).execute(),
  ]);
  return { keywords, allowedWords, glossary, channelModes, exemptions };
}
