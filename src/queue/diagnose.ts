import type { Finding } from '../observability/finding.ts';
import { connectRedis } from './backend.ts';
import type { Queues } from './queues.ts';

/** Reads INFO, since hosted services often forbid CONFIG. */
export async function diagnoseRedis(url: string): Promise<Finding[]> {
  const redis = await connectRedis(url);
  const info = await redis.info().finally(() => redis.disconnect());
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  const subject = 'Redis';
  const findings: Finding[] = [{ subject, status: 'ok', message: `Version ${field('redis_version')} answers.` }];
  if ((field('maxmemory_policy') ?? 'noeviction') !== 'noeviction') {
    const message = 'It may evict queued messages when it is full; set `maxmemory-policy noeviction`.';
    findings.push({ subject, status: 'problem', message });
  }
  if (field('aof_enabled') === '0') {
    findings.push({
      subject,
      status: 'warning',
      message: 'A restart would lose queued messages; set `appendonly yes`.',
    });
  }
  return findings;
}

export async function diagnoseQueues(queues: Queues): Promise<Finding[]> {
  const subject = 'Queue';
  const [waiting, workers, ...failedCounts] = await Promise.all([
    queues.messages.getJobCountByTypes('waiting', 'prioritized'),
    queues.messages.getWorkersCount(),
    ...queues.all.map((queue) => queue.getFailedCount()),
  ]);
  const failed = failedCounts.reduce((sum, count) => sum + count);
  const findings: Finding[] = [
    { subject, status: 'ok', message: `Messages waiting: ${waiting}. Workers: ${workers}.` },
  ];
  if (workers === 0) {
    findings.push({
      subject,
      status: 'warning',
      message: 'No worker is running; run `rasid start` or `rasid worker`.',
    });
  }
  if (failed > 0) {
    const message = `Jobs set aside after failing: ${failed}; see why, and retry them, on the dashboard's Queues page.`;
    findings.push({ subject, status: 'warning', message });
  }
  return findings;
}
