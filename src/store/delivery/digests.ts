import { sql } from 'kysely';
import type { ActionTaken, Alert, Hit } from '../alerts.ts';
import type { Database } from '../database.ts';

export interface Tally {
  name: string;
  count: number;
}

export interface Digest {
  postId: string;
  total: number;
  /** The first few, gravest first, each with its gravest hit. */
  alerts: (Alert & Pick<Hit, 'spanStart' | 'spanEnd'>)[];
  /** Commonest first. Members and channels go by id. */
  tallies: Record<'keywords' | 'members' | 'channels', Tally[]>;
  /** Oldest first. */
  actions: ActionTaken[];
}

export async function readDigest(db: Database, postId: string, listed: number): Promise<Digest | undefined> {
  const { rows: alerts } = await sql<Digest['alerts'][number]>`
    select alerts.*, hit.* from alerts
    cross join lateral (
      select span_start, span_end from hits where alert_id = alerts.id order by severity desc, span_start limit 1) as hit
    where post_id = ${postId} order by severity desc, id limit ${listed}`.execute(db);
  if (alerts.length === 0) return undefined;

  const { rows } = await sql<Tally & { what: keyof Digest['tallies'] }>`
    select what, name, count(distinct alerts.id)::int as count
    from alerts join hits on hits.alert_id = alerts.id
    cross join lateral (values ('keywords', keyword), ('members', author_id::text), ('channels', channel_id::text))
      as tally (what, name)
    where post_id = ${postId} and name is not null group by what, name order by count desc, name`.execute(db);
  const tallies: Digest['tallies'] = { keywords: [], members: [], channels: [] };
  for (const { what, ...tally } of rows) tallies[what].push(tally);

  const actions = await db
    .selectFrom('alertActions')
    .innerJoin('alerts', 'alerts.id', 'alertActions.alertId')
    .selectAll('alertActions')
    .where('postId', '=', postId)
    .orderBy('alertActions.id')
    .execute();
  return { postId, total: tallies.channels.reduce((sum, { count }) => sum + count, 0), alerts, tallies, actions };
}
