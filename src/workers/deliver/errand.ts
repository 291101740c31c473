import { describeError } from '../../observability/describe-error.ts';
import type { DeliveryJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import { type Errand, finishErrands, postponeErrands } from '../../store/delivery/outbox.ts';
import { parkChannel, unparkChannels } from '../../store/parked-channels.ts';
import { UserError } from '../../user-error.ts';
import type { Courier } from './courier.ts';
import { classify, retryAfterMs } from './failure.ts';
import type { DeliveryMetrics } from './metrics.ts';

export interface DeliveryContext extends Pick<RoleDeps, 'db' | 'queues' | 'logger' | 'fail'> {
  courier: Courier;
  counters: DeliveryMetrics;
}

/** How a step of a lane ended. */
export interface Step {
  /** There may be more to do at once. */
  more: boolean;
  /** Look again after this long. */
  againInMs?: number;
  /** No process may work on the lane for this long. */
  pauseMs?: number;
}

const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 60_000;
/** After this many failures the operator is told. An outage may still pass, so the retries go on. */
const REPORTED_ATTEMPTS = 8;

/** Shows the errand among the queue's failed jobs. False if the queue is down. */
async function report({ queues, logger }: DeliveryContext, errand: Errand, error: unknown): Promise<boolean> {
  const setAside = { outboxId: errand.outboxIds[0], reason: describeError(error).message, shown: false };
  const data: DeliveryJob = { v: 1, guildId: errand.guildId, setAside };
  try {
    await queues.deliveries.add('set aside', data, { attempts: 1 });
    return true;
  } catch (err) {
    logger.error({ err, ...setAside }, 'Could not show a failing delivery in the queue');
    return false;
  }
}

async function recover(context: DeliveryContext, errand: Errand, error: unknown): Promise<Step> {
  const { db, logger, counters } = context;
  const { guildId, targetId, outboxIds } = errand;
  const failure = classify(error);
  const attempts = errand.attempts + 1;
  counters.failures.inc({ reason: failure });
  if (failure !== 'rate_limited')
    logger.warn({ err: error, guildId, channelId: targetId, failure }, 'A delivery failed');

  switch (failure) {
    case 'rate_limited':
      await postponeErrands(db, outboxIds, retryAfterMs(error), errand.attempts);
      return { more: false, pauseMs: retryAfterMs(error) };
    case 'unauthorized':
      context.fail(new UserError('Discord refused the token; reset it in the developer portal and set DISCORD_TOKEN.'));
      return { more: false };
    case 'deleted':
    case 'forbidden':
      await parkChannel(db, guildId, targetId, failure);
      await postponeErrands(db, outboxIds, 0, 1);
      return { more: true };
    case 'refused':
      // Only its job brings back a row that is set aside.
      await postponeErrands(db, outboxIds, (await report(context, errand, error)) ? null : MAX_RETRY_MS, attempts);
      return { more: true };
    case 'uncertain': {
      const delayMs = Math.min(MAX_RETRY_MS, FIRST_RETRY_MS * 2 ** errand.attempts);
      await postponeErrands(db, outboxIds, delayMs, attempts);
      if (attempts === REPORTED_ATTEMPTS) await report(context, errand, error);
      return { more: true, againInMs: delayMs };
    }
  }
}

/** Does an errand and strikes it from the outbox, or decides when it is tried again. `work` says if Discord took it. */
export async function runErrand(context: DeliveryContext, errand: Errand, work: () => Promise<boolean>): Promise<Step> {
  let reached: boolean;
  try {
    reached = await work();
  } catch (error) {
    return recover(context, errand, error);
  }
  if (reached && errand.probing) await unparkChannels(context.db, errand.guildId, errand.targetId);
  await finishErrands(context.db, errand.outboxIds);
  return { more: true };
}
