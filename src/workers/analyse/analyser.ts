import { type Job, UnrecoverableError } from 'bullmq';
import { GuildRulesCache } from '../../moderation/guild-rules.ts';
import { describeError } from '../../observability/describe-error.ts';
import {
  isImported,
  type LogJob,
  messagesQueueJob,
  type PlaygroundJob,
  type PlaygroundResult,
} from '../../queue/jobs.ts';
import type { Role, RoleDeps } from '../../role.ts';
import { storableJson } from '../../store/storable.ts';
import { createLogWriter } from './log-writer.ts';
import { createWorkerMetrics } from './metrics.ts';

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
  const rulesCache = new GuildRulesCache(db, pipeline);
  const stopping = new AbortController();
  const write = createLogWriter({ ...deps, metrics, rulesCache }, stopping.signal);

  async function handle(job: Job<unknown, void>): Promise<void> {
    const data = validate(job);
    if (data.type === 'playground') return job.updateData(await play(rulesCache, data));
    await write(data, job.priority);
    if (!isImported(data)) metrics.lagSeconds.observe((Date.now() - job.timestamp) / 1000);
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
