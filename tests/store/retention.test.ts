import { expect, it } from 'vitest';
import { saveGuild } from '../../src/store/guilds.ts';
import { expireLog } from '../../src/store/retention.ts';
import { deleteJob } from '../support/jobs.ts';
import { useGuildLog } from '../support/log.ts';

const log = useGuildLog();
const { job, write, rows } = log;
const daysAgo = (days: number) => Date.now() - days * 86_400_000;
const texts = async (guildId?: string) => (await rows('messages', guildId)).map(({ text }) => text);

it("follows each guild's own retention, or else the operator's", async () => {
  const logAges = () => write(...[1, 8, 29, 31].map((days) => job(`scam ${days}`, { createdAt: daysAgo(days) })));
  const usual = log.guildId;
  await logAges();
  await log.newGuild();
  await saveGuild(log.deps.db, log.guildId, { retentionDays: 7 });
  await logAges();

  expect(await expireLog(log.deps.db, 30)).toBe(4);

  expect(await texts(usual)).toEqual(['scam 1', 'scam 8', 'scam 29']);
  expect(await texts()).toEqual(['scam 1']);
  for (const table of ['alerts', 'outbox', 'activity'] as const) expect(await rows(table)).toHaveLength(1);
});

it('counts from an edit or an import', async () => {
  const createdAt = daysAgo(400);
  await write(
    job('edited lately', { createdAt, editedAt: daysAgo(2) }),
    job('imported today', { createdAt, source: 'import' }),
    job('edited long ago', { createdAt, editedAt: daysAgo(300) }),
  );
  await expireLog(log.deps.db, 30);
  expect(await texts()).toEqual(['edited lately', 'imported today']);
});

it('finishes a switch to alerts-only mode that was cut short', async () => {
  await write(job('a scam'), job('hello'));
  await saveGuild(log.deps.db, log.guildId, { alertsOnly: true });
  await expireLog(log.deps.db, 30);
  expect(await texts()).toEqual(['a scam', null]);
});

it('remembers a deletion for as long as its message could still be retried', async () => {
  const [recent, old] = [7, 9].map((days) => ({ ...deleteJob(job('never seen')), deletedAt: daysAgo(days) }));
  await write(recent, old);
  await expireLog(log.deps.db, 1);
  expect(await rows('tombstones')).toMatchObject([{ messageId: recent.id }]);
});
