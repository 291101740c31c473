import type { LogJob } from './jobs.ts';

/** Redis answers before a job is on disk. With an append-only file, it gets there within two seconds. */
const UNSAFE_MS = 5000;
/** A job any older might bring back a message that has since expired. */
const SHELF_LIFE_MS = 60 * 60_000;

/** The jobs that Redis may have lost if it has crashed. */
export class RecentJobs {
  readonly #batches: { at: number; jobs: readonly LogJob[] }[] = [];

  /** Time counts back from the last batch that Redis took, since a crash may be noticed much later. */
  add(jobs: readonly LogJob[], now: number = Date.now()): void {
    this.#batches.push({ at: now, jobs });
    while (this.#batches[0].at < now - UNSAFE_MS) this.#batches.shift();
  }

  list(now: number = Date.now()): LogJob[] {
    return this.#batches.filter(({ at }) => at > now - SHELF_LIFE_MS).flatMap(({ jobs }) => jobs);
  }
}
