import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GuildRules, GuildRulesCache } from '../../moderation/guild-rules.ts';
import type { LogJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import { admitGuild } from '../../store/guilds.ts';
import { examine } from './examine.ts';
import { Stopwatch, type WorkerMetrics } from './metrics.ts';
import type { LogEvent } from './plan.ts';

export interface ExamineContext extends Pick<RoleDeps, 'db' | 'pipeline'> {
  rulesCache: GuildRulesCache;
  metrics: WorkerMetrics;
}

/** Analysis pauses this often, so that writes, deliveries and commands go on during a flood. */
const SLICE_MS = 2;

/** An import is asked for now, however old its messages are. */
function seenAt(job: LogJob): number {
  if (job.type === 'delete') return job.deletedAt;
  return job.source === 'live' ? (job.editedAt ?? job.createdAt) : Date.now();
}

async function rulesFor({ db, rulesCache }: ExamineContext, jobs: readonly LogJob[]): Promise<Map<string, GuildRules>> {
  const guildIds = [...new Set(jobs.map(({ guildId }) => guildId))];
  const rules = await rulesCache.getMany(guildIds);
  if (rules.size === guildIds.length) return rules;
  for (const guildId of guildIds.filter((id) => !rules.has(id))) {
    const own = jobs.filter((job) => job.guildId === guildId);
    const name = own.map((job) => job.type === 'message' && job.guildName).find(Boolean) || '';
    await admitGuild(db, guildId, name, new Date(Math.max(...own.map(seenAt))));
  }
  return rulesCache.getMany(guildIds);
}

/** Each job's event, or undefined where there is nothing to log. */
export async function examineBatch(
  context: ExamineContext,
  jobs: readonly LogJob[],
): Promise<(LogEvent | undefined)[]> {
  const stopwatch = new Stopwatch();
  const rulesByGuild = await rulesFor(context, jobs);
  stopwatch.lap('rules');

  const events: (LogEvent | undefined)[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const job of jobs) {
    if (performance.now() > sliceEnd) {
      await nextTurn();
      sliceEnd = performance.now() + SLICE_MS;
    }
    const rules = rulesByGuild.get(job.guildId);
    events.push(rules && (job.type === 'delete' ? job : examine(job, rules, context.pipeline.search, stopwatch)));
  }
  stopwatch.report(context.metrics);
  return events;
}
