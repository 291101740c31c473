import type { LogJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import { outlastOutage } from '../../store/outage.ts';
import { Batcher } from './batcher.ts';
import { type ExamineContext, examineBatch } from './examine-batch.ts';
import type { LogEvent } from './plan.ts';
import { type RecordContext, recordBatch } from './record-batch.ts';

export type LogContext = ExamineContext & RecordContext & Pick<RoleDeps, 'settings'>;

/** Resolves once the job is in the log. Lower priorities go first. */
export type LogWriter = (job: LogJob, priority?: number) => Promise<void>;

/** Keeps a batch of very long messages from holding up the guilds behind it. */
const BATCH_CHARACTERS = 20_000;

/** One batch is analysed while the one before is written. Until `signal` aborts, both outlast a database outage. */
export function createLogWriter(context: LogContext, signal?: AbortSignal): LogWriter {
  const { db, logger, settings } = context;
  const onOutage = (err: unknown): void => logger.warn({ err }, 'The database is down; holding jobs until it is back');
  const limits = {
    maxItems: settings.batchSize,
    maxWeight: BATCH_CHARACTERS,
    weigh: (item: LogJob): number => (item.type === 'message' ? item.text.length : 0),
  };
  const examiner = new Batcher<LogJob, LogEvent>({
    ...limits,
    run: (jobs) => outlastOutage(db, () => examineBatch(context, jobs), { signal, onOutage }),
  });
  const recorder = new Batcher<LogEvent>({
    ...limits,
    run: (events) => outlastOutage(db, () => recordBatch(context, events), { signal, onOutage }).then(() => []),
  });
  return async (job, priority) => {
    const event = await examiner.submit(job, priority);
    if (event) await recorder.submit(event, priority);
  };
}
