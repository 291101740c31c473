import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { withDeadline } from '../../observability/deadline.ts';
import { type LogJob, messagesQueueJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';

export interface BacklogLimits {
  jobs: number;
  characters: number;
}

const BATCH = 500;
const SEND_TIMEOUT_MS = 10_000;
const RETRY_MS = 250;
/** New messages can be read again from history, so they leave half the room to edits and deletions, which cannot. */
const SHARE_FOR_NEW_MESSAGES = 0.5;
const SHARE_FOR_A_SENDER = 0.1;

function lengthOf(job: LogJob): number {
  return job.type === 'message' ? job.text.length : 0;
}

export function isNewMessage(job: LogJob): boolean {
  return job.type === 'message' && job.editedAt === undefined;
}

/** Passes jobs to the queue in order and in batches, and holds them while the queue is down. */
export class Backlog {
  readonly #deps: Pick<RoleDeps, 'queues' | 'logger'>;
  readonly #limits: BacklogLimits;
  readonly #signal: AbortSignal;
  readonly #jobs: LogJob[] = [];
  #waiters: { sent: number; resolve(): void; reject(error: Error): void }[] = [];
  #characters = 0;
  #sent = 0;
  #sending = false;

  /** Once `signal` aborts, it gives up at the first failure. */
  constructor(deps: Pick<RoleDeps, 'queues' | 'logger'>, limits: BacklogLimits, signal: AbortSignal) {
    this.#deps = deps;
    this.#limits = limits;
    this.#signal = signal;
  }

  /** Those that have not reached the queue. */
  get jobs(): readonly LogJob[] {
    return this.#jobs;
  }

  /** False if there is no room for it. */
  offer(job: LogJob): boolean {
    const fullness = Math.max(this.#jobs.length / this.#limits.jobs, this.#characters / this.#limits.characters);
    if (fullness >= (isNewMessage(job) ? SHARE_FOR_NEW_MESSAGES : 1)) return false;
    this.#push(job);
    return true;
  }

  /** For a sender that can wait: resolves once the jobs are in the queue, and takes no more than a batch of room. */
  async send(jobs: readonly LogJob[]): Promise<void> {
    const size = Math.ceil(Math.min(BATCH, this.#limits.jobs * SHARE_FOR_A_SENDER));
    for (let start = 0; start < jobs.length; start += size) {
      await this.flushed();
      for (const job of jobs.slice(start, start + size)) this.#push(job);
    }
    await this.flushed();
  }

  /** Resolves once all that it holds now is in the queue. */
  async flushed(): Promise<void> {
    if (this.#jobs.length === 0) return;
    void this.#drain();
    await new Promise<void>((resolve, reject) => {
      this.#waiters.push({ sent: this.#sent + this.#jobs.length, resolve, reject });
    });
  }

  #push(job: LogJob): void {
    this.#jobs.push(job);
    this.#characters += lengthOf(job);
    void this.#drain();
  }

  async #drain(): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    // Events that came in one packet leave in one batch.
    await nextTurn();
    const { logger } = this.#deps;
    for (let failing = false; this.#jobs.length > 0; ) {
      try {
        await this.#sendBatch(failing);
        if (failing) logger.info({ held: this.#jobs.length }, 'The queue takes messages again');
        failing = false;
      } catch (err) {
        if (!failing) logger.warn({ err }, 'The queue is down; the bot is holding messages');
        if (failing && this.#signal.aborted) break;
        failing = true;
        await sleep(RETRY_MS);
      }
    }
    for (const { reject } of this.#waiters.splice(0)) reject(new Error('The bot stopped while the queue was down'));
    this.#sending = false;
  }

  async #sendBatch(afterFailure: boolean): Promise<void> {
    const batch = this.#jobs.slice(0, BATCH);
    // The queue refuses a whole batch for one malformed job, which must not block the rest for ever.
    const fit = afterFailure ? batch.filter((job) => messagesQueueJob.safeParse(job).success) : batch;
    await withDeadline(this.#deps.queues.addLogJobs(fit), SEND_TIMEOUT_MS);
    if (fit.length < batch.length)
      this.#deps.logger.error({ count: batch.length - fit.length }, 'Dropped malformed events');
    for (const job of this.#jobs.splice(0, batch.length)) this.#characters -= lengthOf(job);
    this.#sent += batch.length;
    for (const waiter of this.#waiters) if (waiter.sent <= this.#sent) waiter.resolve();
    this.#waiters = this.#waiters.filter(({ sent }) => sent > this.#sent);
  }
}
