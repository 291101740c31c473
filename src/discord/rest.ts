import { setTimeout as sleep } from 'node:timers/promises';
import { DefaultRestOptions, type RESTOptions, type ResponseLike } from '@discordjs/rest';
import type { RoleDeps } from '../role.ts';
import type { Database } from '../store/database.ts';
import { blockSlots, freeSlot, takeSlot } from '../store/delivery/request-slots.ts';

/**
 * Discord allows a bot 50 requests a second. A slot rests for a second after its answer, so no second can hold more
 * requests than there are slots, however they are delayed on the way. Bulk traffic leaves some free for alerts.
 */
const SLOTS = { urgent: 48, bulk: 32 };
const REST_MS = 1000;
/** Frees the slot of a process that died. */
const HOLD_MS = 5000;
const POLL_MS = 40;

/** Interactions are outside the global limit, and must be answered in 3 s. */
const EXEMPT = /\/(interactions|webhooks)\//;
const HISTORY = /\/messages\?/;

export type Traffic = keyof typeof SLOTS;

/** Undefined while the database is down: the bot must still work, and no deliverer can compete with it. */
async function waitForSlot(db: Database, traffic: Traffic, signal?: AbortSignal | null): Promise<number | undefined> {
  for (; ; await sleep(POLL_MS)) {
    signal?.throwIfAborted();
    try {
      const slot = await takeSlot(db, SLOTS[traffic], HOLD_MS);
      if (slot !== undefined) return slot;
    } catch {
      return undefined;
    }
  }
}

async function settleSlot(db: Database, slot: number, response?: ResponseLike): Promise<void> {
  await freeSlot(db, slot, REST_MS);
  if (response?.status === 429 && response.headers.has('x-ratelimit-global')) {
    await blockSlots(db, SLOTS.urgent, Number(response.headers.get('retry-after')) * 1000 || REST_MS);
  }
}

/** Options for any REST client of ours. All that share a database stay inside the global rate limit together. */
export function restOptions(
  { settings, db }: Pick<RoleDeps, 'settings' | 'db'>,
  usualTraffic: Traffic = 'urgent',
): Partial<RESTOptions> {
  // Requests wait in line, and only the first in each line asks the database.
  const lines: Record<Traffic, Promise<unknown>> = { urgent: Promise.resolve(), bulk: Promise.resolve() };
  return {
    api: settings.discordApiUrl ?? DefaultRestOptions.api,
    async makeRequest(url, init): Promise<ResponseLike> {
      if (EXEMPT.test(url)) return DefaultRestOptions.makeRequest(url, init);
      const traffic = HISTORY.test(url) ? 'bulk' : usualTraffic;
      const turn = lines[traffic].then(() => waitForSlot(db, traffic, init.signal));
      lines[traffic] = turn.catch(() => {});
      const slot = await turn;
      let response: ResponseLike | undefined;
      try {
        response = await DefaultRestOptions.makeRequest(url, init);
        return response;
      } finally {
        // If this fails, the slot frees itself a little later.
        if (slot !== undefined) settleSlot(db, slot, response).catch(() => {});
      }
    },
  };
}
