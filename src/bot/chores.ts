import { setTimeout as sleep } from 'node:timers/promises';
import type { RoleDeps } from '../role.ts';
import { outlastOutage } from '../store/outage.ts';

const LANES = 4;
const ATTEMPTS = 3;
const PAUSE_MS = 1000;

/** Background work, a few pieces at a time and each guild's in order. It waits out a database outage. */
export class Chores {
  readonly #deps: Pick<RoleDeps, 'db' | 'logger'>;
  readonly #signal: AbortSignal;
  readonly #lanes: Promise<void>[] = Array.from({ length: LANES }, () => Promise.resolve());

  /** Once `signal` aborts, nothing is tried a second time. */
  constructor(deps: Pick<RoleDeps, 'db' | 'logger'>, signal: AbortSignal) {
    this.#deps = deps;
    this.#signal = signal;
  }

  /** `work` must be safe to repeat. `what` completes "Could not …". */
  add(guildId: string, what: string, work: () => Promise<unknown>): void {
    const lane = Number((BigInt(guildId) >> 22n) % BigInt(LANES));
    this.#lanes[lane] = this.#lanes[lane]
      .then(() => this.#persist(work))
      .catch((err) => {
        if (!this.#signal.aborted) this.#deps.logger.error({ err, guildId }, `Could not ${what}`);
      });
  }

  /** Resolves when all that was added so far is done. */
  async settled(): Promise<void> {
    await Promise.all(this.#lanes);
  }

  async #persist(work: () => Promise<unknown>): Promise<void> {
    const { db, logger } = this.#deps;
    const signal = this.#signal;
    const onOutage = (err: unknown): void => logger.warn({ err }, 'The bot is waiting for the database');
    for (let attempt = 1; ; attempt++) {
      try {
        return await outlastOutage(db, async () => void (await work()), { signal, onOutage });
      } catch (error) {
        if (attempt === ATTEMPTS) throw error;
        await sleep(PAUSE_MS, undefined, { signal });
      }
    }
  }
}
