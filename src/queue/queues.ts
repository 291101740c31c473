import { setTimeout as sleep } from 'node:timers/promises';
import { type IQueueBackend, type Job, type JobProgress, Queue, Worker, type WorkerOptions } from 'bullmq';
import type { Logger } from 'pino';
import { storable } from '../store/storable.ts';
import { UserError } from '../user-error.ts';
import { type Backend, openPostgresBackend, openRedisBackend } from './backend.ts';
import { FairPriorities, IMPORT_PRIORITY } from './fairness.ts';
import {
  type DeliveryJob,
  isImported,
  type LogJob,
  messagesQueueJob,
  type PlaygroundJob,
  type PlaygroundResult,
} from './jobs.ts';
import { RecentJobs } from './recent-jobs.ts';

export type QueueName = 'messages' | 'deliveries' | 'maintenance';
/** Payloads are `unknown` until a worker has validated them. */
export type JobQueue = Queue<unknown, void, string, unknown, void, string, IQueueBackend, unknown>;
export type JobWorker = Worker<unknown, void, string, IQueueBackend, JobProgress, unknown>;

/** The queues live in Redis if there is one, else in the database. */
export interface QueueUrls {
  redisUrl?: string;
  databaseUrl: string;
}

const JOB_OPTIONS = { attempts: 3, backoff: { type: 'exponential', delay: 1000 }, removeOnComplete: true };

const WORKER_OPTIONS = {
  // A killed worker's jobs pass to another within about 15 s. One that stalls this often is itself the killer.
  lockDuration: 10_000,
  lockRenewTime: 3000,
  stalledInterval: 3000,
  maxStalledCount: 20,
  runRetryDelay: 500,
};

const PLAYGROUND_TIMEOUT_MS = 15_000;
const PLAYGROUND_POLL_MS = 15;
const ERROR_LOG_INTERVAL_MS = 10_000;

function prepared<Data extends LogJob | PlaygroundJob>(job: Data): Data {
  const data: Record<string, unknown> = messagesQueueJob.parse(job);
  for (const [key, value] of Object.entries(data)) if (typeof value === 'string') data[key] = storable(value);
  return data as Data;
}

/** BullMQ, the same on Redis and on PostgreSQL. */
export class Queues {
  readonly messages: JobQueue;
  readonly deliveries: JobQueue;
  readonly maintenance: JobQueue;
  readonly all: readonly JobQueue[];
  /** Told of each wake-up before its job is queued, so that a deliverer in this process need not wait for the job. */
  readonly wakeListeners: Set<(guildId: string) => void> = new Set();
  readonly #backend: Backend;
  readonly #logger: Logger;
  readonly #priorities = new FairPriorities();
  readonly #recent = new RecentJobs();
  #quietUntil = 0;

  static async open(urls: QueueUrls, logger: Logger): Promise<Queues> {
    const backend = await (urls.redisUrl ? openRedisBackend(urls.redisUrl) : openPostgresBackend(urls.databaseUrl));
    const queues = new Queues(backend, logger);
    await Promise.all(queues.all.map((queue) => queue.waitUntilReady()));
    return queues;
  }

  private constructor(backend: Backend, logger: Logger) {
    this.#backend = backend;
    this.#logger = logger;
    this.messages = this.#queue('messages');
    this.deliveries = this.#queue('deliveries');
    this.maintenance = this.#queue('maintenance');
    this.all = [this.messages, this.deliveries, this.maintenance];
    backend.onReconnect?.(() => this.#add(this.#recent.list()).catch((error) => this.#logError(error)));
  }

  get backend(): Backend['name'] {
    return this.#backend.name;
  }

  /** Rejects at once while the queue is down. Adding a job twice does no harm. Resolves to the jobs' ids. */
  async addLogJobs(jobs: readonly LogJob[]): Promise<string[]> {
    const ids = await this.#add(jobs);
    // An import can be run again; the gateway will not repeat itself.
    if (this.#backend.onReconnect) this.#recent.add(jobs.filter((job) => !isImported(job)));
    return ids;
  }

  /** Has a worker analyse a text with a guild's rules. Nothing is logged. */
  async runPlayground(
    request: Omit<PlaygroundJob, 'v' | 'type'>,
    timeoutMs: number = PLAYGROUND_TIMEOUT_MS,
  ): Promise<PlaygroundResult> {
    const data = prepared({ ...request, v: 1, type: 'playground' });
    const options = { attempts: 1, removeOnComplete: false, removeOnFail: true };
    const { id = '' } = await this.messages.add(data.type, data, options);
    try {
      // The result comes back in the job's data: a return value would linger in BullMQ's event log, text and all.
      for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(PLAYGROUND_POLL_MS)) {
        const job = await this.messages.getJob(id);
        if (!job) throw new UserError('The worker could not analyse that text; its log says why.');
        if (job.finishedOn) return job.data as PlaygroundResult;
      }
      throw new UserError('No worker answered; start one with `rasid worker`, or run everything with `rasid start`.');
    } finally {
      await this.messages.remove(id);
    }
  }

  /** A guild has at most one job running and one waiting, however often it is woken. */
  async wakeDeliverer(guildIds: Iterable<string>): Promise<void> {
    await Promise.all(
      [...new Set(guildIds)].map((guildId) => {
        for (const listener of this.wakeListeners) listener(guildId);
        const data: DeliveryJob = { v: 1, guildId };
        return this.deliveries.add('deliver', data, { deduplication: { id: guildId, keepLastIfActive: true } });
      }),
    );
  }

  /** The caller closes the worker. */
  work(
    name: QueueName,
    processor: (job: Job<unknown, void>, token?: string) => Promise<void>,
    options: Omit<WorkerOptions, 'connection'> = {},
  ): JobWorker {
    const { workerConnection: connection, factory } = this.#backend;
    const worker: JobWorker = new Worker(name, processor, { ...WORKER_OPTIONS, ...options, connection }, factory);
    return worker.on('error', (error) => this.#logError(error));
  }

  async ping(): Promise<void> {
    await this.maintenance.getWaitingCount();
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.all.map((queue) => queue.close()));
    this.#backend.close();
  }

  async #add(jobs: readonly LogJob[]): Promise<string[]> {
    if (jobs.length === 0) return [];
    const added = await this.messages.addBulk(
      jobs.map((job) => {
        const priority = isImported(job) ? IMPORT_PRIORITY : this.#priorities.next(job.guildId);
        return { name: job.type, data: prepared(job), opts: { priority } };
      }),
    );
    return added.map(({ id }) => id as string);
  }

  #queue(name: QueueName): JobQueue {
    const { senderConnection: connection, factory } = this.#backend;
    const queue: JobQueue = new Queue(name, { connection, defaultJobOptions: JOB_OPTIONS }, factory);
    return queue.on('error', (error) => this.#logError(error));
  }

  /** An outage raises an error for every job in hand and every attempt to reconnect. */
  #logError(error: Error): void {
    if (Date.now() < this.#quietUntil) return;
    this.#quietUntil = Date.now() + ERROR_LOG_INTERVAL_MS;
    this.#logger.warn({ err: error }, 'The queue reported an error');
  }
}
