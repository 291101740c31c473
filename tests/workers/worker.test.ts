import { Redis } from 'ioredis';
import { sql } from 'kysely';
import pg from 'pg';
import { afterEach, beforeEach, expect, it } from 'vitest';
import type { Role } from '../../src/role.ts';
import { forgetMember } from '../../src/store/erase.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { startWorker } from '../../src/workers/worker.ts';
import { messageJob } from '../support/jobs.ts';
import { cutOffDatabase, dumpDatabase } from '../support/postgres.ts';
import { describeOnEachBackend } from '../support/redis.ts';
import { createTestDeps, type TestDeps } from '../support/services.ts';

const DAY_MS = 86_400_000;

async function dumpRedis(url: string) {
  const redis = new Redis(url);
  const values = [];
  for (const key of await redis.keys('*')) {
    const type = await redis.type(key);
    if (type === 'hash') values.push(await redis.hgetall(key));
    if (type === 'stream') values.push(await redis.xrange(key, '-', '+'));
    if (type === 'string') values.push(await redis.get(key));
  }
  redis.disconnect();
  return JSON.stringify(values);
}

describeOnEachBackend('a worker', (backend) => {
  let deps: TestDeps;
  let worker: Role;
  beforeEach(async () => {
    deps = await createTestDeps({ backend });
    await saveGuild(deps.db, '1');
    await deps.db.insertInto('keywords').values({ guildId: '1', text: 'سرق' }).execute();
    worker = await startWorker(deps);
  });
  afterEach(async () => {
    await worker.stop();
    await deps.close();
  });

  const logged = async () =>
    (await deps.db.selectFrom('messages').select('text').orderBy('id').execute()).map(({ text }) => text);
  const unfinished = () => deps.queues.messages.getJobCountByTypes('waiting', 'prioritized', 'active', 'delayed');
  const queueContents = async () =>
    deps.redis ? dumpRedis(deps.redis.url) : (await dumpDatabase(deps.db)).replace(/^public\..*/gm, '');

  it('logs messages, answers the playground, and leaves no text in the queue', async () => {
    await deps.queues.messages.pause();
    await deps.queues.addLogJobs([messageJob('hedha sra9 flousi')]);
    expect(await queueContents()).toContain('flousi');
    await deps.queues.messages.resume();
    const { analysis, matches } = await deps.queues.runPlayground({ guildId: '1', text: 'hedha sra9 flousi \0' });
    expect(analysis.normalized).toContain('فلوسي');
    expect(matches).toMatchObject([{ keyword: 'سرق', start: 6, end: 10 }]);

    await expect.poll(unfinished).toBe(0);
    expect(await logged()).toEqual(['hedha sra9 flousi']);
    expect(await queueContents()).not.toMatch(/flousi|فلوسي/);
    const metrics = await deps.metrics.metrics();
    expect(metrics).toContain('rasid_messages_logged_total 1');
    expect(metrics).toContain('rasid_alerts_raised_total 1');
    expect(metrics).toContain('rasid_stage_seconds_count{stage="write"} 1');
    expect(metrics).toContain('rasid_message_lag_seconds_count 1');
  });

  it('sets aside a job that keeps failing, without its text in the reason, and logs it when it is retried', async () => {
    await sql`alter table messages add constraint choke check (text !~ 'poison' or text::int > 0)`.execute(deps.db);
    await deps.queues.messages.add('message', { ...messageJob('from the future'), v: 2 });
    await deps.queues.addLogJobs(['before', 'poison', 'after'].map((text) => messageJob(text)));
    await expect.poll(logged).toEqual(['before', 'after']);
    await expect.poll(() => deps.queues.messages.getFailedCount()).toBe(2);

    const [poison, invalid] = (await deps.queues.messages.getFailed()).sort(
      (first, second) => second.attemptsMade - first.attemptsMade,
    );
    expect(invalid).toMatchObject({ attemptsMade: 1, failedReason: expect.stringMatching(/\(v\).*upgrade/) });
    expect(poison).toMatchObject({ attemptsMade: 3, failedReason: expect.stringContaining('invalid input syntax') });
    expect([poison.failedReason, poison.stacktrace, deps.logs].join()).not.toContain('poison');

    await sql`alter table messages drop constraint choke`.execute(deps.db);
    await poison.retry();
    await expect.poll(logged).toEqual(['before', 'poison', 'after']);
  });

  /** Resolves once a job is in hand and waiting for its guild's lock, to the connection that holds the lock. */
  async function holdJobInHand(text: string) {
    const holder = new pg.Client(deps.env.DATABASE_URL).on('error', () => {});
    await holder.connect();
    await holder.query('select pg_advisory_lock(1)');
    await deps.queues.addLogJobs([messageJob(text)]);
    const waiters = 'select from pg_stat_activity where pg_backend_pid() = any(pg_blocking_pids(pid))';
    await expect.poll(async () => (await holder.query(waiters)).rowCount).toBe(1);
    return holder;
  }

  it('finishes the jobs in hand when it is stopped', async () => {
    const holder = await holdJobInHand('in hand');
    const stopped = worker.stop();
    await holder.end();
    await stopped;
    expect(await logged()).toEqual(['in hand']);
    expect(await unfinished()).toBe(0);
  });

  it('holds its jobs while the database is down, and fails none', async () => {
    await holdJobInHand('held');
    const restore = await cutOffDatabase(deps.env.DATABASE_URL);
    await expect.poll(() => deps.logs.join()).toContain('The database is down');
    await restore();
    await expect.poll(logged).toEqual(['held']);
    await deps.queues.addLogJobs([messageJob('after')]);
    await expect.poll(logged).toEqual(['held', 'after']);
    expect(await deps.metrics.metrics()).toContain('rasid_job_failures_total 0');
  });

  it('expires old messages on a schedule, and set-aside jobs that must not be kept', async () => {
    const { db, queues } = deps;
    await saveGuild(db, '1', { retentionDays: 2 });
    await queues.addLogJobs([messageJob('old', { createdAt: Date.now() - 3 * DAY_MS }), messageJob('new')]);
    await expect.poll(logged).toContain('new');
    await sql`alter table messages add constraint choke check (false) not valid`.execute(db);
    await queues.messages.addBulk([
      { name: 'message', data: messageJob('kept'), opts: { attempts: 1 } },
      { name: 'message', data: messageJob('forgotten', { authorId: '5' }), opts: { attempts: 1 } },
      { name: 'message', data: messageJob('outlived'), opts: { attempts: 1, timestamp: Date.now() - 3 * DAY_MS } },
    ]);
    await expect.poll(() => queues.messages.getFailedCount()).toBe(3);
    await forgetMember(db, '1', '5');

    expect(await queues.maintenance.getJobSchedulers()).toMatchObject([{ every: 3_600_000 }]);
    await expect.poll(() => queues.maintenance.getDelayedCount()).toBe(1);
    await queues.maintenance.promoteJobs();

    await expect.poll(logged).toEqual(['new']);
    await expect.poll(() => queues.messages.getFailed()).toMatchObject([{ data: { text: 'kept' } }]);
  });
});
