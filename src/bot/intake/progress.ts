import { advanceCursors, type Gap, recordGap } from '../../store/catch-up.ts';
import type { Database } from '../../store/database.ts';
import type { Backlog } from './backlog.ts';
import { later } from './snowflake.ts';

/** How far each guild's chat has reached the queue, so that the bot knows where to read on from after any gap. */
export class Progress {
  readonly #db: Database;
  readonly #backlog: Backlog;
  readonly #newest = new Map<string, bigint>();
  readonly #holds = new Map<string, number>();
  readonly #lostChanges = new Map<string, Gap>();
  #saving: Promise<void> | undefined;

  constructor(db: Database, backlog: Backlog) {
    this.#db = db;
    this.#backlog = backlog;
  }

  /** The message is in the backlog, or needs no job, or the guild is held until it is one of those. */
  saw(guildId: string, messageId: bigint): void {
    this.#newest.set(guildId, later(messageId, this.#newest.get(guildId) ?? 0n));
  }

  /** Keeps the guild's cursor where it is, until the function that this returns is called. */
  hold(guildId: string): () => void {
    this.#holds.set(guildId, (this.#holds.get(guildId) ?? 0) + 1);
    let released = false;
    return () => {
      if (released) return;
      released = true;
      const left = (this.#holds.get(guildId) ?? 0) - 1;
      if (left > 0) this.#holds.set(guildId, left);
      else this.#holds.delete(guildId);
    };
  }

  isHeld(guildId: string): boolean {
    return this.#holds.has(guildId);
  }

  /** An edit or a deletion will never reach the queue. */
  lostChange(guildId: string, time: number): void {
    const known = this.#lostChanges.get(guildId);
    const startedAt = new Date(Math.min(time, known?.startedAt.getTime() ?? time));
    const endedAt = new Date(Math.max(time, known?.endedAt.getTime() ?? time));
    this.#lostChanges.set(guildId, { guildId, channelId: null, startedAt, endedAt, reason: 'changes' });
  }

  /** Callers share a save that is under way. What fails to be saved is kept for the next. */
  save(): Promise<void> {
    this.#saving ??= this.saveGaps()
      .then(() => this.#saveCursors())
      .finally(() => {
        this.#saving = undefined;
      });
    return this.#saving;
  }

  async saveGaps(): Promise<void> {
    for (const [guildId, gap] of [...this.#lostChanges]) {
      await recordGap(this.#db, gap);
      if (this.#lostChanges.get(guildId) === gap) this.#lostChanges.delete(guildId);
    }
  }

  async #saveCursors(): Promise<void> {
    const due = new Map([...this.#newest].filter(([guildId]) => !this.isHeld(guildId)));
    if (due.size === 0) return;
    await this.#backlog.flushed();
    await advanceCursors(this.#db, due);
    for (const [guildId, messageId] of due) if (this.#newest.get(guildId) === messageId) this.#newest.delete(guildId);
  }
}
