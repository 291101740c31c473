import { type Selectable, sql } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';
import { hashSecret, newSecret } from './secrets.ts';

export type ApiToken = Omit<Selectable<Tables['apiTokens']>, 'secretHash'>;

const COLUMNS = ['id', 'name', 'level', 'guildId', 'createdAt', 'lastUsedAt'] as const;
const LAST_USE_PRECISION_MS = 60_000;

/** The secret is returned this once: only its hash is kept. */
export async function createApiToken(
  db: Database,
  token: Pick<ApiToken, 'name' | 'level' | 'guildId'>,
): Promise<ApiToken & { secret: string }> {
  // The prefix lets secret scanners recognise a leaked token.
  const secret = `rasid_${newSecret()}`;
  const created = await db
    .insertInto('apiTokens')
    .values({ ...token, secretHash: hashSecret(secret) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
  return { ...created, secret };
}

/** Finds a token by its secret, and notes that it was used. */
export async function presentApiToken(db: Database, secret: string): Promise<ApiToken | undefined> {
  const token = await db
    .selectFrom('apiTokens')
    .select(COLUMNS)
    .where('secretHash', '=', hashSecret(secret))
    .executeTakeFirst();
  if (token && Date.now() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    await db.updateTable('apiTokens').set({ lastUsedAt: sql`now()` }).where('id', '=', token.id).execute();
  }
  return token;
}

export function listApiTokens(db: Database): Promise<ApiToken[]> {
  return db.selectFrom('apiTokens').select(COLUMNS).orderBy('id', 'desc').execute();
}

/** False if there was no such token. */
export async function revokeApiToken(db: Database, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('apiTokens').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}
