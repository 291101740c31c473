import { type RawBuilder, sql } from 'kysely';

/** By the database's clock, which is the only one that all processes share. */
export function fromNow(milliseconds: number): RawBuilder<Date> {
  return sql`(now() + ${milliseconds}::float8 * interval '1 millisecond')`;
}
