import { type RawBuilder, type Selectable, sql } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';
import { hashSecret, newSecret } from './secrets.ts';

export type Grant =
  | { role: 'operator' }
  | {
      role: 'moderator';
      guildId: string;
      userId: string;
      userName: string;
      /** The channels and private threads whose history they can read. */
      channelIds: readonly string[];
      /** They have Manage Server, and so may edit keywords. */
      canManage: boolean;
    };

export type Session = Selectable<Tables['logins']>;

const LINK_MINUTES = { moderator: 10, operator: 24 * 60 };
/** A moderator's channels are those of the moment they asked, so their session is short. */
const SESSION_MINUTES = { moderator: 4 * 60, operator: 7 * 24 * 60 };

const NOW = sql<Date>`now()`;

function minutesFromNow(minutes: number): RawBuilder<Date> {
  return sql`now() + make_interval(mins => ${minutes})`;
}

/**
 * A link that opens one session. Its secret is in the fragment, which a browser keeps to itself, and is spent by a
 * POST: a link preview, a proxy's log and a Referer header neither see it nor use it up.
 */
export async function createLoginLink(
  db: Database,
  publicUrl: string,
  grant: Grant,
): Promise<{ url: string; expiresAt: Date }> {
  await deleteExpiredLogins(db);
  const moderator = grant.role === 'moderator' ? grant : undefined;
  if (moderator) {
    await db
      .insertInto('guilds')
      .values({ id: moderator.guildId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  const secret = newSecret();
  const { expiresAt } = await db
    .insertInto('logins')
    .values({
      secretHash: hashSecret(secret),
      guildId: moderator?.guildId,
      userId: moderator?.userId,
      userName: moderator?.userName,
      channelIds: moderator && [...moderator.channelIds],
      canManage: moderator?.canManage ?? true,
      expiresAt: minutesFromNow(LINK_MINUTES[grant.role]),
    })
    .returning('expiresAt')
    .executeTakeFirstOrThrow();
  return { url: new URL(`/login#${secret}`, publicUrl).href, expiresAt };
}

/** Spends a link. Of several who present it at once, one gets the session. */
export async function openSession(
  db: Database,
  linkSecret: string,
): Promise<{ secret: string; expiresAt: Date } | undefined> {
  const secret = newSecret();
  const session = await db
    .updateTable('logins')
    .set((row) => ({
      secretHash: hashSecret(secret),
      openedAt: NOW,
      expiresAt: row
        .case()
        .when('guildId', 'is', null)
        .then(minutesFromNow(SESSION_MINUTES.operator))
        .else(minutesFromNow(SESSION_MINUTES.moderator))
        .end(),
    }))
    .where('secretHash', '=', hashSecret(linkSecret))
    .where('openedAt', 'is', null)
    .where('expiresAt', '>', NOW)
    .returning('expiresAt')
    .executeTakeFirst();
  return session && { secret, expiresAt: session.expiresAt };
}

export function findSession(db: Database, secret: string): Promise<Session | undefined> {
  return db
    .selectFrom('logins')
    .selectAll()
    .where('secretHash', '=', hashSecret(secret))
    .where('openedAt', 'is not', null)
    .where('expiresAt', '>', NOW)
    .executeTakeFirst();
}

export function listSessions(db: Database): Promise<Pick<Session, 'id' | 'guildId' | 'userName' | 'expiresAt'>[]> {
  return db
    .selectFrom('logins')
    .select(['id', 'guildId', 'userName', 'expiresAt'])
    .where('openedAt', 'is not', null)
    .where('expiresAt', '>', NOW)
    .orderBy('openedAt', 'desc')
    .execute();
}

/** False if there was no such session. */
export async function endSession(db: Database, id: string): Promise<boolean> {
  const { numDeletedRows } = await db.deleteFrom('logins').where('id', '=', id).executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}

export async function deleteExpiredLogins(db: Database): Promise<void> {
  await db.deleteFrom('logins').where('expiresAt', '<=', NOW).execute();
}
