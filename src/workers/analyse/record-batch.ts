import type { RoleDeps } from '../../role.ts';
import { lockGuildLogs } from '../../store/guilds.ts';
import { readLogState } from '../../store/log/read-state.ts';
import { writeLogChanges } from '../../store/log/write-changes.ts';
import type { WorkerMetrics } from './metrics.ts';
import { type LogEvent, planChanges } from './plan.ts';

export interface RecordContext extends Pick<RoleDeps, 'db' | 'queues' | 'logger'> {
  metrics: WorkerMetrics;
}

/**
 * Messages, alerts and the outbox change in one transaction, so no crash can log a hit and lose its delivery.
 * Recording a batch twice changes nothing.
 */
export async function recordBatch(
  { db, queues, logger, metrics }: RecordContext,
  events: readonly LogEvent[],
): Promise<void> {
  const endTimer = metrics.stageSeconds.startTimer({ stage: 'write' });
  const { messages, alerts, copies, removedCopies } = await db.transaction().execute(async (transaction) => {
    await lockGuildLogs(transaction, [...new Set(events.map(({ guildId }) => guildId))]);
    const changes = planChanges(events, await readLogState(transaction, events));
    await writeLogChanges(transaction, changes);
    return changes;
  });
  endTimer();
  metrics.messages.inc(messages.length);
  metrics.alerts.inc(alerts.length);

  // The next batch does not wait for this.
  const toDeliver = [...alerts.filter(({ source }) => source === 'live'), ...copies, ...removedCopies];
  queues
    .wakeDeliverer(toDeliver.map(({ guildId }) => guildId))
    .catch((err: unknown) => logger.warn({ err }, 'Could not wake the deliverer; its next sweep will find the outbox'));
}
