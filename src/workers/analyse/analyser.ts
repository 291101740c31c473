import { type Job, UnrecoverableError } from 'bullmq';
import { GuildRulesCache } from '../../moderation/guild-rules.ts';
import { describeError } from '../../observability/describe-error.ts';
import { type LogJob, messagesQueueJob, type PlaygroundJob, type PlaygroundResult } from '../../queue/jobs.ts';
import type { Role, RoleDeps } from '../../role.ts';
import { outlastOutage } from '../../store/outage.ts';
import { storableJson } from '../../store/storable.ts';
import { Batcher } from './batcher.ts';
import { type LogContext, logBatch } from './log-batch.ts';
import { createWorkerMetrics } from './metrics.ts';

/** Keeps a batch of very long messages from holding up the guilds behind it. */
const BATCH_CHARACTERS = 20_000;

function validate(job: Job<unknown, void>): LogJob | PlaygroundJob {
  const parsed = messagesQueueJob.safeParse(job.data);
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.map(({ path }) => path.join('.') || 'payload').join(', ');
  throw new UnrecoverableError(
    `Invalid job (${fields}); if a newer Rasid queued it, upgrade the workers and retry it.`,
  );
}

async function play(rulesCache: GuildRulesCache, request: PlaygroundJob): Promise<PlaygroundResult> {
  const { guildId, text, dialect, assumeArabizi } = request;
  const rules = await rulesCache.get(guildId);
  const analysis = rules.analyze(text, { dialect, assumeArabizi });
  return JSON.parse(storableJson({ analysis, matches: rules.matcher.scan(analysis) }));
}

/** Drains the `messages` queue into the log. */
export async function startAnalyser(deps: RoleDeps): Promise<Role> {
  const { db, queues, pipeline, logger, settings } = deps;
  const metrics = createWorkerMetrics(deps.metrics);
  const context: LogContext = { db, queues, pipeline, logger, metrics, rulesCache: new GuildRulesCache(db, pipeline) };
  const stopping = new AbortController();
  const onOutage = (err: unknown): void => logger.warn({ err }, 'The database is down; holding jobs until it is back');
  const batcher = new Batcher<LogJob>({
    maxItems: settings.batchSize,
    maxWeight: BATCH_CHARACTERS,
    weigh: (job) => (job.type === 'message' ? job.text.length : 0),
    run: (jobs) => outlastOutage(db, () => logBatch(context, jobs), { signal: stopping.signal, onOutage }),
  });

  async function handle(job: Job<unknown, void>): Promise<void> {
    const data = validate(job);
    if (data.type === 'playground') return job.updateData(await play(context.rulesCache, data));
    await batcher.submit(data, job.priority);
    if (data.type === 'delete' || data.source === 'live')
      metrics.lagSeconds.observe((Date.now() - job.timestamp) / 1000);
  }

  const worker = queues.work(
    'messages',
    (job) =>
      handle(job).catch((err: unknown) => {
        metrics.failures.inc();
        logger.error({ err, jobId: job.id }, 'A message job failed');
        // BullMQ stores the reason, which must not quote the message.
        throw err instanceof UnrecoverableError ? err : new Error(describeError(err).message);
      }),
    // One batch gathers while another is written.
    { concurrency: 2 * settings.batchSize },
  );
  await worker.waitUntilReady();

  return {
    stop(): Promise<void> {
      stopping.abort();
      return worker.close();
    },
  };
}
