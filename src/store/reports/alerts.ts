import { type Selectable, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import type { Database } from '../database.ts';
import type { Tables } from '../schema/index.ts';
import type { AlertStatus } from '../schema/log.ts';
import { beyond, channelName, type LogFilter, type Position, type Scope, within } from './filter.ts';

type AlertRow = Selectable<Tables['alerts']> & { channelName: string | null; messageDeleted: boolean };

export interface AlertReport extends AlertRow {
  hits: Selectable<Tables['hits']>[];
  actions: Selectable<Tables['alertActions']>[];
}

export interface AlertSearch extends LogFilter {
  status?: AlertStatus;
  keyword?: string;
}

export interface KeywordRecord {
  keyword: string;
  alerts: number;
  reviewed: number;
  falseAlarms: number;
}

const MESSAGE_DELETED = sql<boolean>`(
  select deleted_at is not null from messages
  where (messages.guild_id, messages.id) = (alerts.guild_id, alerts.message_id)
)`;

function selectAlerts(db: Database, filter: LogFilter): SelectQueryBuilder<Tables, 'alerts', AlertRow> {
  return db
    .selectFrom('alerts')
    .selectAll()
    .select([channelName('alerts').as('channelName'), MESSAGE_DELETED.as('messageDeleted')])
    .where(within('alerts', filter));
}

async function withDetails(db: Database, alerts: readonly AlertRow[]): Promise<AlertReport[]> {
  const theirs = sql<SqlBool>`alert_id = any(${alerts.map(({ id }) => id)}::bigint[])`;
  const hits = await db.selectFrom('hits').selectAll().where(theirs).orderBy('spanStart').orderBy('id').execute();
  const actions = await db.selectFrom('alertActions').selectAll().where(theirs).orderBy('id').execute();
  return alerts.map((alert) => ({
    ...alert,
    hits: hits.filter(({ alertId }) => alertId === alert.id),
    actions: actions.filter(({ alertId }) => alertId === alert.id),
  }));
}

/** Newest first. */
export async function listAlerts(
  db: Database,
  search: AlertSearch,
  limit: number,
  before?: Position,
): Promise<AlertReport[]> {
  let query = selectAlerts(db, search).where(beyond('alerts', '<', before));
  if (search.status) query = query.where('status', '=', search.status);
  if (search.keyword !== undefined) {
    query = query.where(sql<SqlBool>`id in (select alert_id from hits where keyword = ${search.keyword})`);
  }
  return withDetails(db, await query.orderBy('createdAt', 'desc').orderBy('id', 'desc').limit(limit).execute());
}

export async function findAlertReport(db: Database, scope: Scope, id: string): Promise<AlertReport | undefined> {
  const [report] = await withDetails(db, await selectAlerts(db, scope).where('id', '=', id).execute());
  return report;
}

export async function countOpenAlerts(db: Database, scope: Scope): Promise<number> {
  const { open } = await db
    .selectFrom('alerts')
    .select(sql<number>`count(*)::int`.as('open'))
    .where(within('alerts', scope))
    .where('status', '=', 'open')
    .executeTakeFirstOrThrow();
  return open;
}

/** How each keyword's alerts were judged, busiest keyword first. An alert counts once for each of its keywords. */
export async function listKeywordRecords(db: Database, filter: LogFilter, limit?: number): Promise<KeywordRecord[]> {
  const { rows } = await sql<KeywordRecord>`
    select keyword, count(*)::int as alerts,
      (count(*) filter (where status <> 'open'))::int as reviewed,
      (count(*) filter (where status = 'false_alarm'))::int as false_alarms
    from (
      select distinct alerts.id, alerts.status, hits.keyword
      from alerts join hits on hits.alert_id = alerts.id where ${within('alerts', filter)}
    ) as raised
    group by keyword order by 2 desc, 1 limit ${limit ?? null}`.execute(db);
  return rows;
}
