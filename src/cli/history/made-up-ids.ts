import { createHash } from 'node:crypto';
import type { PastMessage } from '../../files/history/past-message.ts';
import { FIRST_MADE_UP_ID } from '../../store/log/history.ts';

// These ids are what makes a second import add nothing, so the way that they are made must never change.

const HASH_BITS = 54n;
const LAST_RANK = 255;
const MINUTE_MS = 60_000;

/** The log sorts by time and then by id, so the rank keeps messages of the same time in order. */
function madeUpId(facts: unknown[], rank = 0): string {
  const hash = createHash('sha256').update(JSON.stringify(facts)).digest().readBigUInt64BE() >> (64n - HASH_BITS);
  return String(FIRST_MADE_UP_ID + (BigInt(Math.min(rank, LAST_RANK)) << HASH_BITS) + hash);
}

export function channelIdFor(name: string): string {
  return madeUpId([name]);
}

/** Gives ids to the messages of one file, which must come in the file's order. */
export class MessageIds {
  #time?: number;
  /** How many messages in a row have had that time. In a file with no dates, all of them. */
  #rank = -1;

  next({ createdAt, authorName, text }: PastMessage, channelId: string): string {
    this.#rank = createdAt === this.#time ? this.#rank + 1 : 0;
    this.#time = createdAt;
    // An exact time tells a message from all others, whatever the file is called.
    const isExact = createdAt !== undefined && createdAt % MINUTE_MS !== 0;
    return madeUpId([isExact ? '' : channelId, createdAt, this.#rank, authorName, text.trim()], this.#rank);
  }
}
