import { messagesQueueJob } from '../queue/jobs.ts';
import type { Role, RoleDeps } from '../role.ts';
import { deleteExpiredLogins } from '../store/credentials.ts';
import { listErasures } from '../store/erase.ts';
import { findGuild } from '../store/guilds.ts';
import { expireLog, SET_ASIDE_DAYS } from '../store/retention.ts';
import { isErased } from './analyse/plan.ts';

const SCHEDULER = 'expire';
const MINUTE_MS = 60_000;
const INTERVAL_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * 60 * MINUTE_MS;
const PAGE = 500;
const NO_LIMIT = 0;

/** A job that was set aside keeps its text for a retry, but not past an erasure or its guild's retention. */
async function expireSetAsideMessages({ db, queues, settings }: RoleDeps): Promise<void> {
  const erasures = await listErasures(db);
  // From the last page to the first, so that removing a job moves none that is still to be seen.
  for (let end = await queues.messages.getFailedCount(); end > 0; end -= PAGE) {
    for (const job of await queues.messages.getJobs('failed', Math.max(0, end - PAGE), end - 1, true)) {
      const { data } = messagesQueueJob.safeParse(job?.data);
      if (data?.type !== 'message') continue;
      const days = (await findGuild(db, data.guildId))?.retentionDays ?? settings.retentionDays;
      if (isErased(data, erasures) || job.timestamp < Date.now() - days * DAY_MS) await job.remove();
    }
  }
}

async function expireJobs(deps: RoleDeps): Promise<void> {
  const { queues } = deps;
  for (const queue of queues.all) await queue.clean(SET_ASIDE_DAYS * DAY_MS, NO_LIMIT, 'failed');
  // Only a playground job whose asker died stays completed.
  await queues.messages.clean(MINUTE_MS, NO_LIMIT, 'completed');
  await expireSetAsideMessages(deps);
}

/** However many workers there are, the scheduler gives the job to one of them each hour. */
export async function startExpirer(deps: RoleDeps): Promise<Role> {
  const { db, queues, logger, settings } = deps;
  const stopping = new AbortController();
  const schedule = async (): Promise<void> => {
    if (await queues.maintenance.getJobScheduler(SCHEDULER)) return;
    await queues.maintenance.upsertJobScheduler(SCHEDULER, { every: INTERVAL_MS }, { name: SCHEDULER, data: { v: 1 } });
  };
  await schedule();
  // A Redis that comes back empty has lost the schedule.
  const timer = setInterval(
    () => schedule().catch((err) => logger.warn({ err }, 'Could not schedule expiry')),
    INTERVAL_MS,
  );

  const worker = queues.work('maintenance', async () => {
    const messages = await expireLog(db, settings.retentionDays, stopping.signal);
    await deleteExpiredLogins(db);
    await expireJobs(deps);
    if (messages > 0) logger.info({ messages }, 'Expired old messages');
  });
  worker.on('failed', (_job, err) => logger.error({ err }, 'Expiry failed'));
  await worker.waitUntilReady();

  return {
    stop(): Promise<void> {
      clearInterval(timer);
      stopping.abort();
      return worker.close();
    },
  };
}
