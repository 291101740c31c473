import { type RawBuilder, type SqlBool, sql } from 'kysely';

/** What a reader may see. Every query in this folder takes one. */
export interface Scope {
  guildId: string;
  /** Null for every channel. */
  channelIds: readonly string[] | null;
}

export interface LogFilter extends Scope {
  /** One channel, with its public threads. */
  channelId?: string;
  from?: Date;
  /** Exclusive. */
  to?: Date;
}

/** A place in a list that is ordered by time, then id. */
export interface Position {
  createdAt: Date;
  id: string;
}

/** The rows of `table` that a filter lets through. */
export function within(table: 'messages' | 'alerts' | 'activity', filter: LogFilter): RawBuilder<SqlBool> {
  const { guildId, channelIds, channelId, from, to } = filter;
  const channel = sql.ref(`${table}.scopeChannelId`);
  const time = sql.ref(table === 'activity' ? 'activity.hour' : `${table}.createdAt`);
  const conditions = [sql`${sql.ref(`${table}.guildId`)} = ${guildId}`];
  if (channelIds) conditions.push(sql`${channel} = any(${channelIds}::bigint[])`);
  if (channelId !== undefined) conditions.push(sql`${channel} = ${channelId}`);
  if (from) conditions.push(sql`${time} >= ${from}`);
  if (to) conditions.push(sql`${time} < ${to}`);
  return sql`(${sql.join(conditions, sql` and `)})`;
}

/** The rows on one side of a position; with no position, all of them. */
export function beyond(table: 'messages' | 'alerts', side: '<' | '>', position?: Position): RawBuilder<SqlBool> {
  if (!position) return sql`true`;
  const key = sql`(${sql.ref(`${table}.createdAt`)}, ${sql.ref(`${table}.id`)})`;
  return sql`${key} ${sql.raw(side)} (${position.createdAt}, ${position.id})`;
}

export function channelName(table: 'messages' | 'alerts'): RawBuilder<string | null> {
  const key = sql`(${sql.ref(`${table}.guildId`)}, ${sql.ref(`${table}.channelId`)})`;
  return sql`(select name from channels where (channels.guild_id, channels.id) = ${key})`;
}
