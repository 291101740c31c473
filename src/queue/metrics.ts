import { Gauge, type Registry } from 'prom-client';
import { withDeadline } from '../observability/deadline.ts';
import type { JobQueue, Queues } from './queues.ts';

const STATES = ['waiting', 'prioritized', 'active', 'delayed', 'failed'] as const;
const TIMEOUT_MS = 2000;

/** How long the jobs that are next in line have waited. */
async function lagSeconds(queue: JobQueue): Promise<number> {
  const next = await queue.getJobs(['waiting', 'prioritized'], 0, 0, true);
  const now = Date.now();
  // A job may finish, and vanish, between the listing and the reading.
  return Math.max(0, ...next.map((job) => (job ? now - job.timestamp - (job.opts.delay ?? 0) : 0))) / 1000;
}

/** Read at each scrape. While the queue is down its gauges are absent, and the other metrics still answer. */
export function registerQueueMetrics(registry: Registry, queues: Queues): void {
  const collectEach = async (gauge: Gauge, collect: (queue: JobQueue) => Promise<void>): Promise<void> => {
    await withDeadline(Promise.all(queues.all.map(collect)), TIMEOUT_MS).catch(() => gauge.reset());
  };
  const depth: Gauge = new Gauge({
    name: 'rasid_queue_jobs',
    help: 'Jobs in each queue and state.',
    labelNames: ['queue', 'state'],
    registers: [registry],
    collect: () =>
      collectEach(depth, async (queue) => {
        const { prioritized, ...counts } = await queue.getJobCounts(...STATES);
        counts.waiting += prioritized;
        for (const [state, count] of Object.entries(counts)) depth.set({ queue: queue.name, state }, count);
      }),
  });
  const lag: Gauge = new Gauge({
    name: 'rasid_queue_lag_seconds',
    help: 'How long the next job in each queue has waited.',
    labelNames: ['queue'],
    registers: [registry],
    collect: () => collectEach(lag, async (queue) => lag.set({ queue: queue.name }, await lagSeconds(queue))),
  });
}
