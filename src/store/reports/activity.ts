import { sql } from 'kysely';
import type { Database } from '../database.ts';
import { type LogFilter, type Scope, within } from './filter.ts';

export interface Counts {
  messages: number;
  arabizi: number;
  alerts: number;
}

export interface Activity {
  /** Oldest first; quiet hours are left out. */
  hours: (Counts & { hour: Date })[];
  /** Busiest first. */
  channels: (Counts & { id: string; name: string | null })[];
}

/** The filter's times must be whole hours, as the counts are. */
export async function countActivity(db: Database, filter: LogFilter): Promise<Activity> {
  const { rows } = await sql<Counts & { hour: Date | null; id: string | null; name: string | null }>`
    select *, (select name from channels where (guild_id, id) = (${filter.guildId}, totals.id)) as name
    from (
      select hour, scope_channel_id as id,
        sum(messages)::int as messages, sum(arabizi)::int as arabizi, sum(alerts)::int as alerts
      from (
        select hour, scope_channel_id, messages, arabizi, 0 as alerts from activity where ${within('activity', filter)}
        union all
        select date_bin('1 hour', created_at, 'epoch'), scope_channel_id, 0, 0, 1
        from alerts where ${within('alerts', filter)}
      ) as cells
      group by grouping sets (hour, scope_channel_id)
    ) as totals
    order by hour, messages desc, id`.execute(db);
  const activity: Activity = { hours: [], channels: [] };
  for (const { hour, id, name, ...counts } of rows) {
    if (hour !== null) activity.hours.push({ hour, ...counts });
    if (id !== null) activity.channels.push({ id, name, ...counts });
  }
  return activity;
}

export async function countMessages(db: Database, filter: LogFilter): Promise<number> {
  const { total } = await db
    .selectFrom('activity')
    .select(sql<number>`coalesce(sum(messages), 0)::int`.as('total'))
    .where(within('activity', filter))
    .executeTakeFirstOrThrow();
  return total;
}

/** The hour since which there are `count` messages. Undefined if the filter lets fewer through. */
export async function startOfLatest(db: Database, filter: LogFilter, count: number): Promise<Date | undefined> {
  const { rows } = await sql<{ hour: Date }>`
    select hour from (
      select hour, sum(messages) over (order by hour desc) as since from activity where ${within('activity', filter)}
    ) as hours where since >= ${count} order by hour desc limit 1`.execute(db);
  return rows[0]?.hour;
}

/** The channels that have messages, by name. */
export async function listChannels(db: Database, scope: Scope): Promise<{ id: string; name: string | null }[]> {
  const { rows } = await sql<{ id: string; name: string | null }>`
    select active.id, channels.name
    from (select distinct scope_channel_id as id from activity where ${within('activity', scope)}) as active
    left join channels on (channels.guild_id, channels.id) = (${scope.guildId}, active.id)
    order by channels.name, active.id`.execute(db);
  return rows;
}
