import { afterAll, beforeAll, expect, it } from 'vitest';
import { GuildRulesCache } from '../../src/moderation/guild-rules.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { createTestDeps, type TestDeps } from '../support/services.ts';

let deps: TestDeps;
beforeAll(async () => {
  deps = await createTestDeps();
});
afterAll(() => deps.close());

it('reads rules again only after a change, and compiles them again only if the matching changed', async () => {
  const { db, pipeline } = deps;
  const cache = new GuildRulesCache(db, pipeline);
  const first = await cache.get('1');
  await saveGuild(db, '1');
  expect(await cache.get('1')).toBe(first);

  await db.insertInto('channelModes').values({ guildId: '1', channelId: '5', mode: 'mirror' }).execute();
  const second = await cache.get('1');
  expect([second.modeOf(['6', '5']), second.modeOf(['6'])]).toEqual(['mirror', 'watch']);
  expect(second.matcher).toBe(first.matcher);

  await db.insertInto('keywords').values({ guildId: '1', text: 'scam' }).execute();
  const third = await cache.get('1');
  expect(third.matcher.scan(third.analyze('a scam'))).toHaveLength(1);
});

it('drops the guild that was used longest ago when it is full', async () => {
  const { db, pipeline } = deps;
  const { estimatedBytes } = await new GuildRulesCache(db, pipeline).get('2');
  const cache = new GuildRulesCache(db, pipeline, 2 * estimatedBytes);
  const [busy, quiet] = [await cache.get('2'), await cache.get('3')];
  await cache.get('2');
  await cache.get('4');
  expect(await cache.get('2')).toBe(busy);
  expect(await cache.get('3')).not.toBe(quiet);
});

it('compiles a long list whole, and once for callers who come together', async () => {
  const { db, pipeline } = deps;
  await saveGuild(db, '5');
  await db
    .insertInto('keywords')
    .values(
      Array.from({ length: 120 }, (_, index) => ({ guildId: '5', text: `spam${index}x`, mode: 'exact' as const })),
    )
    .execute();
  const cache = new GuildRulesCache(db, pipeline);
  const [rules, same] = await Promise.all([cache.get('5'), cache.get('5')]);
  expect(same).toBe(rules);
  expect(rules.matcher.scan(rules.analyze('spam0x and spam109x')).map(({ keyword }) => keyword)).toEqual([
    'spam0x',
    'spam109x',
  ]);
});
