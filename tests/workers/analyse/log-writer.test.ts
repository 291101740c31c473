import fc from 'fast-check';
import { sql } from 'kysely';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveGuild } from '../../../src/store/guilds.ts';
import { deleteJob, editJob } from '../../support/jobs.ts';
import { useGuildLog } from '../../support/log.ts';
import { dumpDatabase } from '../../support/postgres.ts';

const HIT = 'hedha sra9 flousi';
const CHAT = 'chnowa a7welek lyoum';

const log = useGuildLog();
const { job, write, rows } = log;

function hits() {
  const joined = log.deps.db.selectFrom('hits').innerJoin('alerts', 'alerts.id', 'alertId');
  return joined.selectAll('hits').where('guildId', '=', log.guildId).orderBy('hits.id').execute();
}

function setMode(channelId: string, mode: 'ignore' | 'watch' | 'mirror' | 'reply') {
  return log.deps.db.insertInto('channelModes').values({ guildId: log.guildId, channelId, mode }).execute();
}

describe('a message', () => {
  it('is logged with its Arabic, and a hit with its alert and its delivery', async () => {
    await write(job(HIT), job('see you all tomorrow'));
    expect(await rows('messages')).toMatchObject([
      { text: HIT, normalized: expect.stringContaining('فلوسي'), isArabizi: true, flagged: true },
      { normalized: 'see you all tomorrow', isArabizi: false, flagged: false },
    ]);
    expect(await rows('alerts')).toMatchObject([{ text: HIT, severity: 'high', edited: false, authorName: 'sami' }]);
    expect(await hits()).toMatchObject([{ keyword: 'سرق', text: 'sra9', spanStart: 6, spanEnd: 10 }]);
    expect(await rows('outbox')).toMatchObject([{ kind: 'alert' }]);
  });

  it('alerts once, however many workers are given it at the same time', async () => {
    const jobs = [job(HIT), job('a scam')];
    await Promise.all([write(...jobs, ...jobs), write(...jobs.toReversed()), write(jobs[0])]);
    expect([await rows('messages'), await rows('alerts'), await rows('outbox')].map(({ length }) => length)).toEqual([
      2, 2, 2,
    ]);
  });

  it('is not logged at all if its delivery cannot be recorded', async () => {
    const { db } = log.deps;
    await sql`alter table outbox add constraint broken check (false) not valid`.execute(db);
    await expect(write(job(HIT))).rejects.toThrow(/broken/);
    await sql`alter table outbox drop constraint broken`.execute(db);
    expect(await rows('messages')).toEqual([]);
  });

  it('keeps its delivery if the deliverer cannot be woken', async () => {
    const wake = vi.spyOn(log.deps.queues, 'wakeDeliverer').mockRejectedValue(new Error('down'));
    onTestFinished(() => wake.mockRestore());
    await write(job(HIT));
    expect(await rows('outbox')).toHaveLength(1);
  });

  it.each([
    ['NUL and half a surrogate pair', 'a\0b \ud83d scam'],
    ['one long word', `${'ktb3'.repeat(9000)} scam`],
    ['a wall of keywords', 'scam '.repeat(800)],
    [
      'a wall of different words',
      `${Array.from({ length: 3000 }, (_, index) => `k${index.toString(36)}3a`).join(' ')} scam`,
    ],
  ])('may be %s', async (_name, text) => {
    await write(job(text));
    expect((await rows('messages'))[0].text).toHaveLength(text.length);
    expect((await hits()).filter(({ keyword }) => keyword === 'scam').length).toBeOneOf([1, 10]);
  });

  it('from an import raises an alert that is never posted, and never replaces a live one', async () => {
    const live = job('as it is now');
    await write(live, job(HIT, { source: 'import' }));
    await write({ ...live, source: 'import', text: 'as the export had it' });
    expect(await rows('messages')).toMatchObject([{ text: 'as it is now' }, { importedAt: expect.any(Date) }]);
    expect(await rows('alerts')).toMatchObject([{ source: 'import' }]);
    expect(await rows('outbox')).toEqual([]);
  });
});

describe("a guild's rules", () => {
  it('skip ignored channels, their threads, and bots until told otherwise', async () => {
    await setMode('11', 'ignore');
    await write(job(HIT, { channelId: '11' }), job(HIT, { parentIds: ['11'] }), job(HIT, { authorIsBot: true }));
    expect(await rows('messages')).toEqual([]);
    await saveGuild(log.deps.db, log.guildId, { scanBots: true });
    await write(job(HIT, { authorIsBot: true }));
    expect(await rows('alerts')).toHaveLength(1);
  });

  it('log exempt roles and channels without an alert', async () => {
    const { guildId } = log;
    const exemptions = [
      { guildId, kind: 'role' as const, targetId: '5' },
      { guildId, kind: 'channel' as const, targetId: '6' },
    ];
    await log.deps.db.insertInto('exemptions').values(exemptions).execute();
    await write(job(HIT, { roleIds: ['4', '5'] }), job(HIT, { parentIds: ['6'] }), job(HIT, { roleIds: ['6'] }));
    expect((await rows('messages')).map(({ flagged }) => flagged)).toEqual([false, false, true]);
  });

  it('are in force at once', async () => {
    const { guildId, deps } = log;
    await write(job('free pizza for zorglub'));
    await deps.db.insertInto('keywords').values({ guildId, text: 'pizza' }).execute();
    await deps.db.insertInto('glossary').values({ guildId, latin: 'zorglub', arabic: 'زرقلوب' }).execute();
    await write(job('free pizza for zorglub'));
    await deps.db.insertInto('allowedWords').values({ guildId, text: 'free pizza' }).execute();
    await write(job('free pizza for zorglub'));
    expect(await rows('messages')).toMatchObject([
      { flagged: false },
      { flagged: true, normalized: expect.stringContaining('زرقلوب') },
      { flagged: false },
    ]);
  });
});

describe('edits and deletions', () => {
  it('alert on new hits only', async () => {
    const first = job(HIT);
    const second = editJob(first, `${HIT} lol`);
    for (const version of [first, second, editJob(second, `${HIT} what a scam`)]) await write(version);
    expect(await rows('alerts')).toMatchObject([{ edited: false }, { edited: true, severity: 'low' }]);
    expect((await hits()).map(({ keyword }) => keyword)).toEqual(['سرق', 'scam']);
  });

  it('leave no trace of a deleted text, even in a mirrored channel, unless it raised an alert', async () => {
    await setMode('10', 'mirror');
    const jobs = [job(`${CHAT} <#31337>`, { authorId: '424242' }), job(HIT)];
    await write(...jobs);
    expect(await dumpDatabase(log.deps.db)).toMatch(/copies.*424242.*<#31337>/);
    await write(...jobs.map(deleteJob));
    await write(...jobs);
    expect(await dumpDatabase(log.deps.db)).not.toMatch(/<#31337>|,424242,/);
    const deletedAt = expect.any(Date);
    expect(await rows('messages')).toMatchObject([
      { deletedAt, text: null, searchKeys: [], lemmas: [] },
      { deletedAt, text: HIT },
    ]);
  });

  it('end in the right state in any order, in any batches, and when repeated', async () => {
    const texts = fc.array(fc.constantFrom('good morning', 'good night', 'a scam', HIT), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(
      texts,
      fc.boolean(),
      fc.boolean(),
      fc.gen(),
      async (texts, deleted, alertsOnly, draw) => {
        await log.newGuild();
        await saveGuild(log.deps.db, log.guildId, { alertsOnly });
        const versions = [job(texts[0])];
        for (const text of texts.slice(1)) versions.push(editJob(versions[versions.length - 1], text));
        const events = deleted ? [...versions, deleteJob(versions[0])] : versions;
        const arrivals = [...events, ...draw(fc.subarray, events)];
        const shuffled = [...draw(fc.shuffledSubarray, arrivals, { minLength: arrivals.length })];
        while (shuffled.length > 0) await write(...shuffled.splice(0, draw(fc.integer, { min: 1, max: 3 })));

        const keywords = [...(texts.includes('a scam') ? ['scam'] : []), ...(texts.includes(HIT) ? ['سرق'] : [])];
        expect((await hits()).map(({ keyword }) => keyword).sort()).toEqual(keywords);
        expect(await rows('outbox')).toHaveLength(keywords.length);
        expect(await rows('activity')).toMatchObject([{ messages: 1 }]);
        const [message] = await rows('messages');
        expect(message).toMatchObject({ flagged: keywords.length > 0, deletedAt: deleted ? expect.any(Date) : null });
        expect(message.editedAt?.getTime()).toBe(versions.at(-1)?.editedAt);
        // A harmless edit may have lost its text before the version that it overtook raised an alert.
        const allowed = !deleted && !alertsOnly ? [texts.at(-1)] : message.flagged ? [texts.at(-1), null] : [null];
        expect(allowed).toContain(message.text);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('alerts-only mode', () => {
  it('counts other messages and keeps nothing of them', async () => {
    await saveGuild(log.deps.db, log.guildId, { alertsOnly: true });
    await write(job('my dentist is in Sfax', { authorId: '515151' }), job(HIT));
    expect(await dumpDatabase(log.deps.db)).not.toMatch(/dentist|,515151,/);
    expect(await rows('messages')).toMatchObject([{ text: null }, { text: HIT }]);
  });
});

describe('copies in chat', () => {
  it('are made of live Arabizi from people, where they are asked for', async () => {
    await setMode('10', 'reply');
    await saveGuild(log.deps.db, log.guildId, { scanBots: true });
    const wanted = job(CHAT);
    await write(wanted, job('hello everyone'), job(CHAT, { channelId: '11' }));
    await write(job(CHAT, { source: 'import' }), job(CHAT, { authorIsBot: true }));
    expect(await rows('copies')).toMatchObject([{ messageId: wanted.id, mode: 'reply' }]);
  });

  it('never repeat a keyword in public, not even from an exempt member, and go when an edit adds one', async () => {
    await setMode('10', 'reply');
    await log.deps.db.insertInto('exemptions').values({ guildId: log.guildId, kind: 'role', targetId: '5' }).execute();
    const harmless = job(CHAT);
    await write(harmless, job(HIT), job(HIT, { roleIds: ['5'] }));
    await write(editJob(harmless, HIT));
    expect(await rows('copies')).toMatchObject([{ messageId: harmless.id, normalized: null }]);
  });
});
