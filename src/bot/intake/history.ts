import { setTimeout as sleep } from 'node:timers/promises';
import { type APIMessage, DiscordAPIError, type REST, Routes } from 'discord.js';
import type { GapReason } from '../../store/schema/catch-up.ts';
import type { IntakeLimits } from './limits.ts';
import { idAt } from './snowflake.ts';

/** The messages of one channel that may have been missed: those past `after`, up to and with `until`. */
export interface Stretch {
  after: bigint;
  until: bigint;
}

export interface History {
  /** Oldest first, with no holes: those of the stretch, and a few from before it. */
  messages: APIMessage[];
  /** Discord has no other message from this id to the end of the stretch. */
  completeFrom: bigint;
  /** Why the part of the stretch before `completeFrom` was left unread, if it was. */
  shortfall?: GapReason;
}

const PAGE = 100;
/** These may have been edited or deleted meanwhile. */
const EARLIER_MESSAGES = 50;
const RETRY_PAUSES_MS = [500, 2000, 8000, 30_000];
const HOUR_MS = 3_600_000;

/** Outlasts a short failure of Discord's, but not a refusal. */
export async function insist<Result>(request: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return await request();
    } catch (error) {
      if (error instanceof DiscordAPIError) throw error;
      await sleep(pause, undefined, { signal });
    }
  }
  return request();
}

/** Reads from the newest back, so that a limit leaves out the oldest. */
export async function readHistory(
  rest: REST,
  channelId: string,
  { after, until }: Stretch,
  limits: IntakeLimits['history'],
  signal: AbortSignal,
): Promise<History> {
  const horizon = idAt(Date.now() - limits.hours * HOUR_MS);
  const messages: APIMessage[] = [];
  let completeFrom = until + 1n;
  let earlier = 0;
  const result = (shortfall?: GapReason): History => ({ messages: messages.reverse(), completeFrom, shortfall });

  while (earlier < EARLIER_MESSAGES) {
    signal.throwIfAborted();
    const query = new URLSearchParams({ before: String(completeFrom), limit: String(PAGE) });
    let page: APIMessage[];
    try {
      page = (await insist(() => rest.get(Routes.channelMessages(channelId), { query }), signal)) as APIMessage[];
    } catch (error) {
      signal.throwIfAborted();
      const status = error instanceof DiscordAPIError ? error.status : undefined;
      return result(earlier > 0 || status === 404 ? undefined : status === 403 ? 'forbidden' : 'failed');
    }
    for (const message of page) {
      const id = BigInt(message.id);
      if (id <= after) earlier++;
      else if (id < horizon) return result('too_old');
      else if (messages.length === limits.messages) return result('too_many');
      messages.push(message);
      completeFrom = id;
    }
    // An empty page proves nothing: it is also Discord's answer to a bot that may not read history.
    if (page.length < PAGE) break;
  }
  return result();
}
