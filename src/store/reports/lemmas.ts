import { sql } from 'kysely';
import type { Database } from '../database.ts';
import { countMessages } from './activity.ts';
import { type LogFilter, within } from './filter.ts';

/** As in the index `messages_by_lot`. */
const LOTS = 1024;
const INDEXED_LOTS = 256;
const LOT = sql`(hashint8(id) & ${sql.lit(LOTS - 1)})`;
/** Up to this many messages are all read; of more, a sample of at most about this size. */
const MESSAGES_READ = 15_000;

export interface LemmaCounts {
  /** For each lemma, how many of the messages read hold it; commonest first. */
  counts: Map<string, number>;
  /** How many messages the filter lets through. */
  total: number;
  /** The share of them that was read: 1 makes the counts exact. */
  share: number;
}

/**
 * Counts from the messages themselves, so no word outlives its message and the worker writes no tally. The sample is
 * uniform, and the same each time. The filter's times must be whole hours.
 */
export async function countLemmas(db: Database, filter: LogFilter, limit?: number): Promise<LemmaCounts> {
  const total = await countMessages(db, filter);
  const lots = total <= MESSAGES_READ ? LOTS : Math.min(INDEXED_LOTS, Math.ceil((LOTS * MESSAGES_READ) / total));
  const sampled =
    lots === LOTS
      ? sql`true`
      : sql`${LOT} < ${sql.lit(INDEXED_LOTS)} and ${LOT} = any(${[...Array(lots).keys()]}::int[])`;
  const { rows } = await sql<{ lemma: string; count: number }>`
    select lemma, count(*)::int
    from (select unnest(lemmas) collate "C" as lemma from messages where ${within('messages', filter)} and ${sampled}) as words
    group by lemma order by 2 desc, 1 limit ${limit ?? null}`.execute(db);
  return { counts: new Map(rows.map(({ lemma, count }) => [lemma, count])), total, share: lots / LOTS };
}
