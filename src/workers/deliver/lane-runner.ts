import { randomUUID } from 'node:crypto';
import { releaseLease, renewLease, takeLease } from '../../store/delivery/leases.ts';
import type { Lane } from '../../store/schema/delivery.ts';
import type { DeliveryContext, Step } from './errand.ts';

/** How long a killed process keeps a guild waiting. */
const LEASE_MS = 6000;
const RENEW_MS = 2000;
/** Then a busy guild goes to the back of the line. */
const STEPS_PER_TURN = 10;
/** A timer may fire just before the database's clock agrees that it is time. */
const TIMER_SLACK_MS = 5;
/** The sweep sees to longer waits. */
const MAX_TIMER_MS = 15_000;

export interface LaneOptions {
  lane: Lane;
  /** How many guilds are served at once. */
  concurrency: number;
  step(context: DeliveryContext, guildId: string): Promise<Step>;
}

/** Gives guilds turns at one kind of delivery. Across all processes, a guild has one turn at a time. */
export class LaneRunner {
  readonly #context: DeliveryContext;
  readonly #options: LaneOptions;
  readonly #line = new Set<string>();
  readonly #turns = new Map<string, Promise<void>>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  #stopped = false;

  constructor(context: DeliveryContext, options: LaneOptions) {
    this.#context = context;
    this.#options = options;
  }

  wake(guildId: string): void {
    this.#line.add(guildId);
    this.#startTurns();
  }

  /** Finishes the requests in hand. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#turns.values());
    for (const timer of this.#timers.values()) clearTimeout(timer);
    this.#context.courier.close();
  }

  #startTurns(): void {
    for (const guildId of this.#line) {
      if (this.#stopped || this.#turns.size >= this.#options.concurrency) return;
      if (this.#turns.has(guildId)) continue;
      this.#line.delete(guildId);
      const turn = this.#takeTurn(guildId)
        .catch((err: unknown) =>
          this.#context.logger.warn({ err, guildId }, 'Delivery stopped; the next sweep resumes it'),
        )
        .finally(() => {
          this.#turns.delete(guildId);
          this.#startTurns();
        });
      this.#turns.set(guildId, turn);
    }
  }

  async #takeTurn(guildId: string): Promise<void> {
    const { db } = this.#context;
    const lease = { guildId, lane: this.#options.lane, holder: randomUUID() };
    if (!(await takeLease(db, lease, LEASE_MS))) return;
    let held = true;
    const renewal = setInterval(async () => {
      held = await renewLease(db, lease, LEASE_MS).catch(() => false);
    }, RENEW_MS);

    let step: Step = { more: true };
    let againInMs = Number.POSITIVE_INFINITY;
    try {
      for (let count = 0; step.more && held && !this.#stopped && count < STEPS_PER_TURN; count++) {
        step = await this.#options.step(this.#context, guildId);
        againInMs = Math.min(againInMs, step.pauseMs ?? step.againInMs ?? againInMs);
      }
    } catch (error) {
      step = { more: false };
      throw error;
    } finally {
      clearInterval(renewal);
      const wanted = await releaseLease(db, lease, step.pauseMs ?? 0);
      if (wanted || step.more) this.#line.add(guildId);
    }
    if (againInMs <= MAX_TIMER_MS) this.#wakeLater(guildId, againInMs);
  }

  #wakeLater(guildId: string, delayMs: number): void {
    clearTimeout(this.#timers.get(guildId));
    const timer = setTimeout(() => {
      this.#timers.delete(guildId);
      this.wake(guildId);
    }, delayMs + TIMER_SLACK_MS);
    this.#timers.set(guildId, timer);
  }
}
