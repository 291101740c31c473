import { z } from 'zod';

const MAX_ID = 2n ** 63n - 1n;
const CURSOR = /^(\d{1,15})_(\d+)$/;

export const id = z
  .string()
  .refine((digits) => /^(0|[1-9]\d{0,18})$/.test(digits) && BigInt(digits) <= MAX_ID, 'expected an id, in digits')
  .describe('A 64-bit id, in decimal digits');

/** A `Date` on the server, ISO 8601 on the wire. */
export const instant = z.codec(z.iso.datetime({ offset: true }), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

const bound = z
  .union(
    [z.iso.datetime({ offset: true }), z.iso.date()],
    'expected a date (2026-03-01) or an ISO 8601 time with its zone',
  )
  .transform((text) => new Date(text));

export const serverParams = z.object({ serverId: id });

export const filterQuery = z.strictObject({
  channel: id.optional().describe('One channel, with its public threads'),
  from: bound.optional().describe('A time, or a date in UTC'),
  to: bound.optional().describe('Exclusive'),
});

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(200).default(50),
  before: z
    .string()
    .refine((cursor) => id.safeParse(CURSOR.exec(cursor)?.[2]).success, 'expected the cursor of an earlier answer')
    .transform((cursor) => {
      const [time, rowId] = cursor.split('_');
      return { createdAt: new Date(Number(time)), id: rowId };
    })
    .optional()
    .describe('The `next` of the previous page'),
});

export const nextCursor = z.string().nullable().describe('Pass it as `before` for the next page; null on the last');

/** Splits rows, fetched with one to spare, into a page and the cursor that follows it. */
export function paginate<Row extends { createdAt: Date; id: string }>(
  rows: readonly Row[],
  limit: number,
): { items: Row[]; next: string | null } {
  const last = rows[limit - 1];
  return { items: rows.slice(0, limit), next: rows.length > limit ? `${last.createdAt.getTime()}_${last.id}` : null };
}

export const span = z
  .object({ start: z.int(), end: z.int() })
  .describe('UTF-16 offsets into the text; `end` is exclusive');

export const noContent = { 204: z.undefined().describe('Done') };

export const problem = z.object({
  code: z.string().describe('A stable name for the kind of fault'),
  message: z.string().describe('The cause and the remedy, in English'),
});
export type Problem = z.input<typeof problem>;
