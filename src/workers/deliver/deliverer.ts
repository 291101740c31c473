import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, UnrecoverableError } from 'bullmq';
import { deliveryJob } from '../../queue/jobs.ts';
import type { Role, RoleDeps } from '../../role.ts';
import { dropStaleCopies } from '../../store/delivery/copies.ts';
import { findIdleLanes, postponeErrands } from '../../store/delivery/outbox.ts';
import { dropEmptyPosts } from '../../store/delivery/posts.ts';
import { stepAlerts } from './alert-lane.ts';
import { COPY_SHELF_LIFE_MS, stepCopies } from './copy-lane.ts';
import { Courier } from './courier.ts';
import { LaneRunner } from './lane-runner.ts';
import { createDeliveryMetrics } from './metrics.ts';
import { RECENT_MS } from './pace.ts';

const SWEEP_MS = 1000;
const MINUTE_MS = 60_000;
/** About a quarter of an hour of what Discord lets one channel take. */
const MAX_WAITING_COPIES = 1000;
const WAKE_UPS_AT_ONCE = 8;

/** Empties the outbox into Discord. The queue only makes that prompt: a sweep finds whatever no job told of. */
export async function startDeliverer(deps: RoleDeps): Promise<Role> {
  const { db, queues, logger } = deps;
  const shared = { db, queues, logger, fail: deps.fail, counters: createDeliveryMetrics(deps.metrics, db) };
  const runners = {
    alerts: new LaneRunner(
      { ...shared, courier: new Courier(deps, 'urgent') },
      { lane: 'alerts', concurrency: 32, step: stepAlerts },
    ),
    copies: new LaneRunner(
      { ...shared, courier: new Courier(deps, 'bulk') },
      { lane: 'copies', concurrency: 8, step: stepCopies },
    ),
  };
  const stopping = new AbortController();

  async function wake(job: Job<unknown, void>): Promise<void> {
    const { data } = deliveryJob.safeParse(job.data);
    if (!data)
      throw new UnrecoverableError('Invalid job; if a newer Rasid queued it, upgrade the workers and retry it.');
    const { guildId, setAside } = data;
    if (setAside && !setAside.shown) {
      await job.updateData({ ...data, setAside: { ...setAside, shown: true } });
      throw new UnrecoverableError(`A delivery keeps failing (${setAside.reason}); retry this job to send it again.`);
    }
    if (setAside) await postponeErrands(db, [setAside.outboxId], 0, 0);
    runners.alerts.wake(guildId);
    runners.copies.wake(guildId);
  }

  async function sweep(): Promise<void> {
    for (const { guildId, lane } of await findIdleLanes(db)) runners[lane].wake(guildId);
  }

  async function repeat(name: string, everyMs: number, chore: () => Promise<void>): Promise<void> {
    const { signal } = stopping;
    for (let failing = false; !signal.aborted; await sleep(everyMs, undefined, { signal }).catch(() => {})) {
      try {
        await chore();
        failing = false;
      } catch (err) {
        if (!failing) logger.warn({ err }, `Could not ${name}; trying again`);
        failing = true;
      }
    }
  }

  const worker = queues.work('deliveries', wake, { concurrency: WAKE_UPS_AT_ONCE });
  await worker.waitUntilReady();
  const wakeAlerts = (guildId: string): void => runners.alerts.wake(guildId);
  queues.wakeListeners.add(wakeAlerts);
  const chores = [
    repeat('sweep the outbox', SWEEP_MS, sweep),
    repeat('drop stale copies', MINUTE_MS, () => dropStaleCopies(db, COPY_SHELF_LIFE_MS.mirror, MAX_WAITING_COPIES)),
    repeat('drop empty posts', 60 * MINUTE_MS, () => dropEmptyPosts(db, RECENT_MS)),
  ];
  return {
    async stop(): Promise<void> {
      stopping.abort();
      queues.wakeListeners.delete(wakeAlerts);
      await Promise.all([worker.close(), ...chores, runners.alerts.stop(), runners.copies.stop()]);
    },
  };
}
