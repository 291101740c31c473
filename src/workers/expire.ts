import { messagesQueueJob } from '../queue/jobs.ts';
import type { Role, RoleDeps } from '../role.ts';
import { deleteExpiredLogins } from '../store/credentials.ts';
import { listErasures } from '../store/erase.ts';
import { expireLog, SET_ASIDE_DAYS } from '../store/retention.ts';
import { isErased } from './analyse/plan.ts';

const SCHEDULER = 'expire';
const MINUTE_MS = 60_000;
const INTERVAL_MS = 60 * MINUTE_MS;
const SET_ASIDE_MS = SET_ASIDE_DAYS * 24 * 60 * MINUTE_MS;
const NO_LIMIT = 0;

/** Jobs that were set aside keep their text for a retry, but not for ever and not past an erasure. */
async function expireJobs({ db, queues }: RoleDeps): Promise<void> {
  for (const queue of queues.all) await queue.clean(SET_ASIDE_MS, NO_LIMIT, 'failed');
  // Only a playground job whose asker died stays completed.
  await queues.messages.clean(MINUTE_MS, NO_LIMIT, 'completed');
  const erasures = await listErasures(db);
  if (erasures.length === 0) return;
  for (const job of await queues.messages.getFailed()) {
    const { data } = messagesQueueJob.safeParse(job.data);
    if (data?.type === 'message' && isErased(data, erasures)) await job.remove();
  }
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
