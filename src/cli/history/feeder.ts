import { setTimeout as sleep } from 'node:timers/promises';
import type { MessageJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import { findLogged } from '../../store/log/history.ts';

/** `flagged` is added with an alert; `declined` is left out by a server's rules; `failed` is set aside. */
export type Fate = 'added' | 'flagged' | 'known' | 'declined' | 'failed';

export interface FeederHooks {
  onFate(job: MessageJob, fate: Fate): void;
  /** Called over and over while a job waits, with the milliseconds that it has waited so far. */
  onWait(waited: number): Promise<void>;
}

/** Jobs by their ids in the queue. */
type Batch = [id: string, job: MessageJob][];

const BATCH_SIZE = 200;
/** Enough to keep a few workers busy, and all that an import ever holds in memory or leaves in the queue. */
const BATCHES_QUEUED = 6;
const POLL_MS = 25;

function keyOf({ guildId, id }: MessageJob): string {
  return `${guildId}/${id}`;
}

/** Queues the messages that the log lacks, no faster than the workers take them, and learns what became of each. */
export class Feeder {
  readonly #deps: Pick<RoleDeps, 'db' | 'queues'>;
  readonly #hooks: FeederHooks;
  readonly #gathered: MessageJob[] = [];
  readonly #queued: Batch[] = [];
  readonly #inHand = new Set<string>();

  constructor(deps: Pick<RoleDeps, 'db' | 'queues'>, hooks: FeederHooks) {
    this.#deps = deps;
    this.#hooks = hooks;
  }

  async add(job: MessageJob): Promise<void> {
    if (this.#inHand.has(keyOf(job))) return this.#hooks.onFate(job, 'known');
    this.#inHand.add(keyOf(job));
    if (this.#gathered.push(job) === BATCH_SIZE) await this.#send(BATCHES_QUEUED);
  }

  /** Resolves once every message has met its fate. */
  finish(): Promise<void> {
    return this.#send(0);
  }

  async #send(batchesLeftQueued: number): Promise<void> {
    const jobs = this.#gathered.splice(0);
    const logged = await findLogged(this.#deps.db, jobs);
    for (const [index, job] of jobs.entries()) if (logged[index]) this.#report(job, 'known');
    const fresh = jobs.filter((_, index) => !logged[index]);
    if (fresh.length > 0) {
      const ids = await this.#deps.queues.addLogJobs(fresh);
      this.#queued.push(fresh.map((job, index) => [ids[index], job]));
    }
    while (this.#queued.length > batchesLeftQueued) await this.#settle(this.#queued.shift() as Batch);
  }

  /** Jobs end roughly in order, so the queue is asked about the last, and then only about those that the log lacks. */
  async #settle(batch: Batch): Promise<void> {
    await this.#outcomeOf(batch[batch.length - 1][0]);
    const stragglers = await this.#reportLogged(batch);
    const failed = new Set<string>();
    for (const [id] of stragglers) if ((await this.#outcomeOf(id)) === 'failed') failed.add(id);
    for (const [id, job] of await this.#reportLogged(stragglers)) {
      this.#report(job, failed.has(id) ? 'failed' : 'declined');
    }
  }

  /** Returns the rest. */
  async #reportLogged(batch: Batch): Promise<Batch> {
    if (batch.length === 0) return batch;
    const jobs = batch.map(([, job]) => job);
    const logged = await findLogged(this.#deps.db, jobs);
    for (const [index, row] of logged.entries()) if (row) this.#report(jobs[index], row.flagged ? 'flagged' : 'added');
    return batch.filter((_, index) => !logged[index]);
  }

  async #outcomeOf(id: string): Promise<'done' | 'failed'> {
    for (const since = performance.now(); ; await sleep(POLL_MS)) {
      const state = await this.#deps.queues.messages.getJobState(id);
      if (state === 'failed') return state;
      // A job is removed as it completes.
      if (state === 'unknown' || state === 'completed') return 'done';
      await this.#hooks.onWait(performance.now() - since);
    }
  }

  #report(job: MessageJob, fate: Fate): void {
    this.#inHand.delete(keyOf(job));
    this.#hooks.onFate(job, fate);
  }
}
