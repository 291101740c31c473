import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { dropUnflaggedText, eraseGuild, forgetMember } from '../../src/store/erase.ts';
import { findGuild } from '../../src/store/guilds.ts';
import { deleteJob } from '../support/jobs.ts';
import { useGuildLog } from '../support/log.ts';
import { dumpDatabase } from '../support/postgres.ts';

const log = useGuildLog();
const { job, write, rows } = log;
const later = () => ({ createdAt: Date.now() + 60_000 });
const earlier = () => ({ createdAt: Date.now() - 60_000 });

describe('forgetting a member', () => {
  const leila = { authorId: '909090', authorName: 'leila' };

  it('erases their messages, alerts and copies in that guild, and nothing else', async () => {
    const { db } = log.deps;
    const otherGuildId = log.guildId;
    await write(job('said elsewhere', { authorId: leila.authorId }));
    await log.newGuild();
    await db.insertInto('channelModes').values({ guildId: log.guildId, channelId: '10', mode: 'mirror' }).execute();
    await write(job('chnowa a7welek lyoum <#777>', leila), job('a scam <#777>', leila), job('another scam'));

    expect(await forgetMember(db, log.guildId, leila.authorId)).toBe(2);

    expect(await dumpDatabase(db)).not.toMatch(/<#777>|leila/);
    expect(await rows('copies')).toMatchObject([{ authorId: null, normalized: null }]);
    expect(await rows('alerts')).toMatchObject([{ text: 'another scam' }]);
    expect(await rows('activity')).toMatchObject([{ messages: 1 }]);
    expect(await rows('messages', otherGuildId)).toHaveLength(1);
  });

  it('covers what was still queued, but not what they say next', async () => {
    await forgetMember(log.deps.db, log.guildId, leila.authorId);
    await write(job('queued', { ...leila, ...earlier() }), job('said since', { ...leila, ...later() }));
    expect(await rows('messages')).toMatchObject([{ text: 'said since' }]);
  });

  it('goes on past one chunk', async () => {
    await sql`
      insert into messages (id, guild_id, channel_id, scope_channel_id, author_id, created_at, is_arabizi, dialect)
      select id, ${log.guildId}, 1, 1, id % 2, now(), false, 'tn' from generate_series(1, 4100) as id`.execute(
      log.deps.db,
    );
    expect(await forgetMember(log.deps.db, log.guildId, '1')).toBe(2050);
    expect(await rows('messages')).toHaveLength(2050);
  });
});

describe('erasing a guild', () => {
  it('leaves only the record of the erasure, which queued jobs cannot undo', async () => {
    const { db } = log.deps;
    await write(job('a scam', { channelName: 'general' }), job('hello', later()), deleteJob(job('never seen')));
    const queued = job('queued', earlier());
    await eraseGuild(db, log.guildId);
    await write(queued, { ...deleteJob(queued), deletedAt: queued.createdAt });
    const lines = (await dumpDatabase(db)).split('\n');
    const traces = lines.filter((line) => line.startsWith('public.') && line.includes(log.guildId));
    expect(traces).toEqual([expect.stringMatching(/^public.erasures/)]);
  });

  it('lets it start afresh when the bot is invited back', async () => {
    await eraseGuild(log.deps.db, log.guildId);
    await write(job('queued', earlier()), job('no scam here', { ...later(), guildName: 'Back' }));
    expect(await rows('messages')).toMatchObject([{ text: 'no scam here', flagged: false }]);
    expect(await findGuild(log.deps.db, log.guildId)).toMatchObject({ name: 'Back' });
  });
});

it('drops the text of what raised no alert, for alerts-only mode', async () => {
  await write(job('a scam'), job('hello'));
  expect(await dropUnflaggedText(log.deps.db, log.guildId)).toBe(1);
  expect(await rows('messages')).toMatchObject([{ text: 'a scam' }, { text: null, authorId: null, searchKeys: [] }]);
});
