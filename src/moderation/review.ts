import type { RoleDeps } from '../role.ts';
import { type AlertDetails, findAlert, type Review, saveReview } from '../store/alerts.ts';
import type { AlertAction, AlertStatus } from '../store/schema/log.ts';
import { nudgeDeliverer } from './resume-deliveries.ts';

const STATUS_AFTER: Record<AlertAction, AlertStatus> = {
  dismissed: 'dismissed',
  false_alarm: 'false_alarm',
  allowed: 'false_alarm',
  confirmed: 'confirmed',
  deleted: 'confirmed',
  timed_out: 'confirmed',
  reopened: 'open',
};

/**
 * Records what a moderator did about an alert, and has its post in Discord show it. Repeating the standing verdict
 * changes nothing. Undefined if the guild has no such alert.
 */
export async function reviewAlert(
  deps: Pick<RoleDeps, 'db' | 'queues'>,
  review: Review,
): Promise<AlertDetails | undefined> {
  await saveReview(deps.db, review, STATUS_AFTER[review.action]);
  const alert = await findAlert(deps.db, review.guildId, review.alertId);
  if (alert?.postId) await nudgeDeliverer(deps.queues, review.guildId);
  return alert;
}
