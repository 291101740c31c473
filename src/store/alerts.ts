import type { Selectable } from 'kysely';
import type { Database } from './database.ts';
import type { Tables } from './schema/index.ts';
import type { AlertAction, AlertStatus } from './schema/log.ts';

export type Alert = Selectable<Tables['alerts']>;
export type Hit = Selectable<Tables['hits']>;
export type ActionTaken = Selectable<Tables['alertActions']>;

export interface AlertDetails extends Alert {
  /** In order of position. */
  hits: Hit[];
  /** Oldest first. */
  actions: ActionTaken[];
  /** What the log has of the conversation just before, oldest first. */
  before: { authorName: string | null; text: string }[];
}

export interface Review {
  guildId: string;
  alertId: string;
  action: AlertAction;
  /** The minutes of a timeout, or the spelling that was allowed. */
  detail?: string;
  /** The operator has no id. */
  moderator: { id?: string | null; name: string };
}

const MESSAGES_BEFORE = 3;
const CONVERSATION_MS = 6 * 3_600_000;

async function messagesBefore(db: Database, alert: Alert): Promise<AlertDetails['before']> {
  // An edit's alert is dated by the edit, and its conversation by the message.
  const { createdAt } = alert.edited
    ? ((await db
        .selectFrom('messages')
        .select('createdAt')
        .where((eb) => eb.and({ guildId: alert.guildId, id: alert.messageId }))
        .executeTakeFirst()) ?? alert)
    : alert;
  const newestFirst = await db
    .selectFrom('messages')
    .select(['authorName', 'text'])
    .where((eb) => eb.and({ guildId: alert.guildId, scopeChannelId: alert.scopeChannelId, channelId: alert.channelId }))
    .where('createdAt', '>', new Date(createdAt.getTime() - CONVERSATION_MS))
    .where(({ eb, refTuple, tuple }) => eb(refTuple('createdAt', 'id'), '<', tuple(createdAt, alert.messageId)))
    .where('text', '<>', '')
    .$narrowType<{ text: string }>()
    .orderBy('createdAt', 'desc')
    .orderBy('id', 'desc')
    .limit(MESSAGES_BEFORE)
    .execute();
  return newestFirst.reverse();
}

async function withDetails(db: Database, alert: Alert): Promise<AlertDetails> {
  const [hits, actions, before] = await Promise.all([
    db.selectFrom('hits').selectAll().where('alertId', '=', alert.id).orderBy('spanStart').orderBy('id').execute(),
    db.selectFrom('alertActions').selectAll().where('alertId', '=', alert.id).orderBy('id').execute(),
    messagesBefore(db, alert),
  ]);
  return { ...alert, hits, actions, before };
}

export async function findAlert(db: Database, guildId: string, id: string): Promise<AlertDetails | undefined> {
  const alert = await db
    .selectFrom('alerts')
    .selectAll()
    .where((eb) => eb.and({ guildId, id }))
    .executeTakeFirst();
  return alert && withDetails(db, alert);
}

export async function findAlertOfPost(db: Database, postId: string): Promise<AlertDetails | undefined> {
  const alert = await db.selectFrom('alerts').selectAll().where('postId', '=', postId).executeTakeFirst();
  return alert && withDetails(db, alert);
}

/** Logs the action, sets the status and asks for the post to be edited, all or nothing. */
export function saveReview(db: Database, review: Review, status: AlertStatus): Promise<void> {
  const { guildId, alertId, action, detail, moderator } = review;
  return db.transaction().execute(async (transaction) => {
    const alert = await transaction
      .selectFrom('alerts')
      .select(['status', 'postId'])
      .where((eb) => eb.and({ guildId, id: alertId }))
      .forNoKeyUpdate()
      .executeTakeFirst();
    const isMereVerdict = action === status || action === 'reopened';
    if (!alert || (isMereVerdict && alert.status === status)) return;
    const reviewer =
      status === 'open'
        ? { reviewedAt: null, reviewerId: null, reviewerName: null }
        : { reviewedAt: new Date(), reviewerId: moderator.id ?? null, reviewerName: moderator.name };
    await transaction
      .updateTable('alerts')
      .set({ status, ...reviewer })
      .where('id', '=', alertId)
      .execute();
    await transaction
      .insertInto('alertActions')
      .values({ alertId, action, detail, moderatorId: moderator.id, moderatorName: moderator.name })
      .execute();
    if (alert.postId)
      await transaction.insertInto('outbox').values({ guildId, kind: 'post', postId: alert.postId }).execute();
  });
}
