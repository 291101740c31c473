import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Database } from '../../../src/store/database.ts';
import { countActivity } from '../../../src/store/reports/activity.ts';
import { countLemmas } from '../../../src/store/reports/lemmas.ts';
import { listMessages, streamMessages } from '../../../src/store/reports/messages.ts';
import { createTestDatabase } from '../../support/postgres.ts';

const SIZE = 48_000;
const scope = { guildId: '0', channelIds: null };
let db: Database;

// Message n holds the word `every<k>` if k divides n.
beforeAll(async () => {
  ({ db } = await createTestDatabase());
  await sql`
    insert into messages (id, guild_id, channel_id, scope_channel_id, created_at, is_arabizi, dialect, text, normalized, search_keys, lemmas)
    select n, 0, n % 5, n % 5, '2026-03-01Z'::timestamptz + make_interval(mins => n / 2), n % 4 = 0, 'tn', 'x', 'x', words, words
    from generate_series(1, ${SIZE}::int) as n,
      lateral (select array(select 'every' || k from unnest('{2,7,100,3000}'::int[]) as k where n % k = 0) as words) as held
  `.execute(db);
});
afterAll(() => db.destroy());

describe('a large log', () => {
  it.each([
    [[['every2']], 2],
    [[['every100']], 100],
    [[['every3000', 'absent']], 3000],
    [[['every7'], ['every100']], 700],
    [[['absent']], SIZE + 1],
  ])('gives the newest messages that hold %j', async (keyGroups, step) => {
    const found = await listMessages(db, { ...scope, keyGroups }, 20);
    const multiples = Array.from({ length: SIZE / step }, (_, index) => String(step * (index + 1)));
    expect(found.map(({ id }) => id)).toEqual(multiples.reverse().slice(0, 20));
  });

  it('pages through a search to the oldest message', async () => {
    const search = { ...scope, keyGroups: [['every100']] };
    const found = await listMessages(db, search, 70);
    for (let page = found; page.length === 70; found.push(...page))
      page = await listMessages(db, search, 70, found.at(-1));
    expect(found.map(({ id }) => Number(id))).toEqual(
      Array.from({ length: SIZE / 100 }, (_, index) => SIZE - 100 * index),
    );
  });

  it('streams a search across batches', async () => {
    const ids: number[] = [];
    for await (const { id } of streamMessages(db, { ...scope, keyGroups: [['every7']] })) ids.push(Number(id));
    expect(ids).toEqual(Array.from({ length: SIZE / 7 }, (_, index) => 7 * (index + 1)));
  });

  it('estimates lemmas from a sample, and counts a smaller selection exactly', async () => {
    const { counts, share } = await countLemmas(db, scope);
    expect(share).toBeLessThan(1);
    expect((counts.get('every2') ?? 0) / share / (SIZE / 2)).toBeCloseTo(1, 1);
    const exact = await countLemmas(db, { ...scope, channelId: '0' });
    expect([exact.share, exact.counts.get('every2')]).toEqual([1, 4800]);
  });

  it('keeps its counts equal to its messages through edits and erasures', async () => {
    await sql`update messages set is_arabizi = true where id <= 100`.execute(db);
    await sql`delete from messages where id > 1000`.execute(db);
    const { hours, channels } = await countActivity(db, scope);
    expect(hours).toHaveLength(9);
    expect(channels.map(({ messages }) => messages)).toEqual(Array(5).fill(200));
    expect(hours.reduce((sum, { arabizi }) => sum + arabizi, 0)).toBe(325);
  });
});
