import { BoundedCache } from '../pipeline/bounded-cache.ts';

/** BullMQ's lowest priority. Jobs with none go first of all. */
export const IMPORT_PRIORITY = 2 ** 21 - 1;

const HALF_LIFE_MS = 10_000;
const JOBS_PER_STEP = 50;
const GUILDS_REMEMBERED = 50_000;

/**
 * Ranks a guild's job by how many it sent lately, so that a quiet guild's message passes a flood instead of waiting
 * behind it. A guild's events all reach one bot, so the bots need share nothing.
 */
export class FairPriorities {
  readonly #recent = new BoundedCache<{ count: number; at: number }>(GUILDS_REMEMBERED);

  next(guildId: string, now: number = performance.now()): number {
    const before = this.#recent.get(guildId);
    const count = 1 + (before ? before.count * 0.5 ** ((now - before.at) / HALF_LIFE_MS) : 0);
    this.#recent.set(guildId, { count, at: now });
    return Math.min(Math.floor(count / JOBS_PER_STEP), IMPORT_PRIORITY - 1);
  }
}
