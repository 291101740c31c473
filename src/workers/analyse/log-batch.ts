import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GuildRules, GuildRulesCache } from '../../moderation/guild-rules.ts';
import type { LogJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import type { Database } from '../../store/database.ts';
import { admitGuild, lockGuildLogs } from '../../store/guilds.ts';
import { readLogState } from '../../store/log/read-state.ts';
import { type LogChanges, writeLogChanges } from '../../store/log/write-changes.ts';
import { examine } from './examine.ts';
import { Stopwatch, type WorkerMetrics } from './metrics.ts';
import { type LogEvent, planChanges } from './plan.ts';

export interface LogContext extends Pick<RoleDeps, 'db' | 'queues' | 'pipeline' | 'logger'> {
  rulesCache: GuildRulesCache;
  metrics: WorkerMetrics;
}

/** Analysis pauses this often, so that deliveries, commands and health checks go on during a flood. */
const SLICE_MS = 5;

/** An import is asked for now, however old its messages are. */
function seenAt(job: LogJob): number {
  if (job.type === 'delete') return job.deletedAt;
  return job.source === 'live' ? (job.editedAt ?? job.createdAt) : Date.now();
}

async function rulesFor({ db, rulesCache }: LogContext, jobs: readonly LogJob[]): Promise<Map<string, GuildRules>> {
  const guildIds = [...new Set(jobs.map(({ guildId }) => guildId))];
  const rules = await rulesCache.getMany(guildIds);
  if (rules.size === guildIds.length) return rules;
  const strangers = new Map(jobs.filter(({ guildId }) => !rules.has(guildId)).map((job) => [job.guildId, job]));
  for (const [guildId, job] of strangers) {
    await admitGuild(db, guildId, (job.type === 'message' && job.guildName) || '', new Date(seenAt(job)));
  }
  return rulesCache.getMany(guildIds);
}

/** Messages, alerts and the outbox change in one transaction, so no crash can log a hit and lose its delivery. */
function record(db: Database, events: readonly LogEvent[]): Promise<LogChanges> {
  return db.transaction().execute(async (transaction) => {
    await lockGuildLogs(transaction, [...new Set(events.map(({ guildId }) => guildId))]);
    const changes = planChanges(events, await readLogState(transaction, events));
    await writeLogChanges(transaction, changes);
    return changes;
  });
}

/** Analyses and logs a batch. Doing so twice changes nothing. */
export async function logBatch(context: LogContext, jobs: readonly LogJob[]): Promise<void> {
  const { db, queues, pipeline, logger, metrics } = context;
  const stopwatch = new Stopwatch();
  const rulesByGuild = await rulesFor(context, jobs);
  stopwatch.lap('rules');

  const events: LogEvent[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const job of jobs) {
    const rules = rulesByGuild.get(job.guildId);
    const event = rules && (job.type === 'delete' ? job : examine(job, rules, pipeline.search, stopwatch));
    if (event) events.push(event);
    if (performance.now() < sliceEnd) continue;
    await nextTurn();
    sliceEnd = performance.now() + SLICE_MS;
  }
  if (events.length === 0) return;

  stopwatch.start();
  const { messages, alerts, copies, removedCopies } = await record(db, events);
  stopwatch.lap('write');
  stopwatch.report(metrics);
  metrics.messages.inc(messages.length);
  metrics.alerts.inc(alerts.length);

  const toDeliver = [...alerts.filter(({ source }) => source === 'live'), ...copies, ...removedCopies];
  await queues
    .wakeDeliverer(toDeliver.map(({ guildId }) => guildId))
    .catch((err: unknown) => logger.warn({ err }, 'Could not wake the deliverer; its next sweep will find the outbox'));
}
