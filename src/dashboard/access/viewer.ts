import type { FastifyRequest } from 'fastify';
import { presentApiToken } from '../../store/api-tokens.ts';
import { findSession } from '../../store/credentials.ts';
import type { Database } from '../../store/database.ts';
import type { TokenLevel } from '../../store/schema/dashboard.ts';

export const SESSION_COOKIE = 'rasid_session';

/** `review` judges alerts, `manage` edits keywords, and `operate` covers tokens, sessions and queues. */
export type Right = 'metrics' | 'read' | 'review' | 'manage' | 'operate';

/** Whoever presented a credential. */
export interface Viewer {
  role: 'operator' | 'moderator' | 'token';
  /** The id of the session or the token. */
  credentialId: string;
  name: string;
  userId: string | null;
  /** Null for every guild. */
  guildId: string | null;
  /** Null for every channel. */
  channelIds: readonly string[] | null;
  rights: readonly Right[];
  expiresAt: Date | null;
}

const TOKEN_RIGHTS: Record<TokenLevel, Right[]> = {
  metrics: ['metrics'],
  read: ['metrics', 'read'],
  write: ['metrics', 'read', 'review', 'manage'],
};

async function tokenViewer(db: Database, secret: string): Promise<Viewer | undefined> {
  const token = await presentApiToken(db, secret);
  if (!token) return undefined;
  const { id, name, guildId, level } = token;
  // Metrics describe every guild.
  const rights = TOKEN_RIGHTS[level].filter((right) => right !== 'metrics' || guildId === null);
  return { role: 'token', credentialId: id, name, userId: null, guildId, channelIds: null, rights, expiresAt: null };
}

async function sessionViewer(db: Database, secret: string): Promise<Viewer | undefined> {
  const session = await findSession(db, secret);
  if (!session) return undefined;
  const { id, guildId, channelIds, userId, userName, canManage, expiresAt } = session;
  const rights: Right[] = ['read', 'review'];
  if (canManage) rights.push('manage');
  if (guildId === null) rights.push('metrics', 'operate');
  const role = guildId === null ? 'operator' : 'moderator';
  return { role, credentialId: id, name: userName ?? 'Operator', userId, guildId, channelIds, rights, expiresAt };
}

/** Reads the database each time, so that a revocation is in force at once in every process. */
export async function identify(db: Database, request: FastifyRequest): Promise<Viewer | undefined> {
  const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (bearer !== undefined) return tokenViewer(db, bearer);
  const cookie = request.cookies[SESSION_COOKIE];
  return cookie === undefined ? undefined : sessionViewer(db, cookie);
}
