import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { until } from '../support/discord/index.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();
const OPEN_TO_ALL = ['transliterate', 'forget', 'Transliterate'];
const FOR_MODERATORS = ['status', 'dashboard'];

/** Every registered slash command and subcommand, with a value for each option that it requires. */
function everyCommand({ mods }) {
  const sample = ({ type, choices }) =>
    choices?.[0].value ?? { 3: 'kalb', 7: mods, 11: rig.discord.attach('a.txt', 'kalb') }[type];
  return rig.discord.commands
    .filter(({ type }) => type === 1)
    .flatMap(({ name, options = [] }) =>
      options[0]?.type === 1
        ? options.map((sub) => [name, `${name} ${sub.name}`, sub.options])
        : [[name, name, options]],
    )
    .map(([name, path, options = []]) => ({
      name,
      path,
      values: Object.fromEntries(
        options.filter(({ required }) => required).map((option) => [option.name, sample(option)]),
      ),
    }));
}

describe('every command', () => {
  it('is hidden from members unless it is for them', () => {
    for (const { name, default_member_permissions: permissions, contexts } of rig.discord.commands) {
      const expected = OPEN_TO_ALL.includes(name) ? null : FOR_MODERATORS.includes(name) ? '8192' : '32';
      expect([name, permissions ?? null, contexts]).toEqual([name, expected, [0]]);
    }
  });

  it('checks the permission in its handler too', async () => {
    const server = await rig.setUp();
    const { general, mod, sami } = server;
    // Manage Messages in one channel makes nobody a moderator.
    general.overwrite(sami, { allow: ['ManageMessages'] });
    const revision = () =>
      rig.deps.db.selectFrom('guilds').select('revision').where('id', '=', server.guild.id).execute();
    const before = await revision();
    const guarded = everyCommand(server).filter(({ name }) => !OPEN_TO_ALL.includes(name));
    expect(guarded.length).toBeGreaterThan(15);
    for (const { name, path, values } of guarded) {
      const [asker, reason] = FOR_MODERATORS.includes(name)
        ? [sami, /^This is for moderators/]
        : [mod, /^You need the Manage Server permission/];
      expect(plain(await asker.command(general, path, values)), path).toMatch(reason);
    }
    expect(await revision()).toEqual(before);
  });

  it("answers privately, in the asker's language", async () => {
    const answers = {};
    for (const locale of ['en-GB', 'ja', 'fr', 'ar']) {
      const server = await rig.setUp();
      server.admin.locale = locale;
      for (const { path, values } of everyCommand(server)) {
        const answer = await server.admin.command(server.general, path, values);
        expect(answer.ephemeral, path).toBe(true);
        expect(answer.text, path).not.toMatch(/undefined|null|\[object/);
        answers[path] = { ...answers[path], [locale]: plain(answer).replace(/\d+|\(http.*\)/g, '') };
      }
    }
    for (const [path, said] of Object.entries(answers)) {
      expect(said.ja, path).toBe(said['en-GB']);
      expect(new Set([said.ja, said.fr, said.ar]).size, path).toBe(3);
      expect(said.ar, path).toMatch(/\p{sc=Arabic}{2}/u);
    }
  });

  it('is acknowledged while the database is still busy', async () => {
    const { general, admin } = await rig.setUp();
    const { answer } = await rig.deps.db.transaction().execute(async (transaction) => {
      await sql`lock table keywords`.execute(transaction);
      const answer = admin.command(general, 'keyword list');
      await until(() => [...rig.discord.exchanges.values()].at(-1)?.answeredInMs);
      expect((await admin.autocomplete(general, 'keyword remove', { text: '' })).choices).toEqual([]);
      return { answer };
    });
    expect(plain(await answer)).toContain('سرق');
  });

  it('is acknowledged while the bot still waits for another server, and answered after', async () => {
    const [{ general, admin }, late] = [await rig.setUp(), rig.join()];
    await rig.stopBot();
    late.guild.unavailable = true;
    const starting = rig.startBot();
    await rig.discord.ready();
    const answer = admin.command(general, 'keyword list');
    await until(() => [...rig.discord.exchanges.values()].at(-1)?.answeredInMs);
    expect((await rig.deps.health.readiness()).checks.gateway).toBe(false);
    late.guild.unavailable = false;
    late.guild.dispatch('GUILD_CREATE', late.guild.toJSON());
    expect(plain(await answer)).toContain('سرق');
    await starting;
  });

  it("is answered even if Discord's receipt of the acknowledgement is lost", async () => {
    const { run } = await rig.setUp();
    rig.discord.faults.add({ kind: 'late500', path: /callback$/ });
    expect(await run('keyword list')).toContain('سرق');
    expect(rig.discord.refusals.splice(0)).toEqual([expect.stringContaining('already been acknowledged')]);
  });

  it('owns up to a failure, and logs it', async () => {
    const { run } = rig.join();
    await sql`alter table glossary rename to elsewhere`.execute(rig.deps.db);
    const answer = await run('glossary list');
    await sql`alter table elsewhere rename to glossary`.execute(rig.deps.db);
    expect(answer).toContain('That did not work');
    expect(rig.deps.logs.splice(0).join()).toContain('An interaction failed');
  });
});

describe("a server's language", () => {
  it('starts as that of the server in Discord', async () => {
    const { offend } = await rig.setUp({ locale: 'fr' });
    expect(plain((await offend()).post)).toContain('Mot-clé');
  });

  it('can be Arabic, which Discord does not offer, for answers too', async () => {
    const { mods, run, offend } = await rig.setUp();
    expect(await run('setup', { alerts: mods, language: 'ar' })).toContain('البوت جاهز');
    expect(plain((await offend()).post)).toContain('السبب');
    expect(await run('keyword import', { file: rig.discord.attach('a.csv', 'keyword,mode\nكلب,x') })).toMatch(
      /^السطر 2 .*لم يُستورد شيء/,
    );
  });
});

describe('/transliterate', () => {
  it('gives the Arabic script, leaves other languages alone, and logs nothing', async () => {
    const { general, sami, logged } = rig.join();
    const answer = await sami.command(general, 'transliterate', { text: 'franchement ma fhemt chay <@1>' });
    expect(answer.message.embeds[0].description).toMatch(/^franchement ما فهمت .+ <@1>$/);
    expect(await logged()).toEqual([]);
  });

  it('offers other readings of doubtful words', async () => {
    const { run } = rig.join();
    expect(await run('transliterate', { text: 'ya 5ouya zdartek bel tarsouta' })).toMatch(
      /Doubtful words\n\w+: \S+ \d+% · \S+ \d+%/,
    );
  });

  it('reads in the dialect that is asked for', async () => {
    const { run } = rig.join();
    expect(await run('transliterate', { text: '9aba7 el 5air', dialect: 'gulf' })).toMatch(/صباح[\s\S]*Gulf/);
  });

  it('says when it doubts that a text is Arabizi, or has nothing to read', async () => {
    const { run } = rig.join();
    expect(await run('transliterate', { text: 'see you tomorrow' })).toContain('may not be Arabizi');
    expect(await run('transliterate', { text: 'صباح الخير 🙂' })).toContain('no Arabizi');
  });

  it("fits the longest text into Discord's limits", async () => {
    const { run } = rig.join();
    const text = Array.from(
      { length: 600 },
      (_, index) => `m7a${'bdfklmnrst'[index % 10]}${'bdfklmnrst'[((index / 10) % 10) | 0]}a *_*`,
    ).join('');
    expect(await run('transliterate', { text })).toContain('…');
  });
});

describe('/glossary', () => {
  it('is in force at once, on the bot and on the worker, for this server alone', async () => {
    const [{ general, admin, run, offend }, other] = [await rig.setUp(), await rig.setUp()];
    const text = 'hedha zorglub flousi';
    expect(await run('keyword test', { text })).toContain('would raise no alert');
    expect(await run('glossary add', { latin: 'Zorglub', arabic: 'سرق' })).toBe('From now on, zorglub is read as سرق.');
    await offend(text);
    expect(await run('transliterate', { text })).toContain('سرق');
    expect(await other.run('keyword test', { text })).toContain('would raise no alert');
    expect(await run('glossary list')).toBe('Glossary (1)\nzorglub = سرق');
    expect((await admin.autocomplete(general, 'glossary remove', { latin: 'zor' })).choices).toMatchObject([
      { value: 'zorglub' },
    ]);
    await run('glossary remove', { latin: 'ZORGLUB' });
    expect(await run('keyword test', { text })).toContain('would raise no alert');
  });

  it.each([
    ['two words', 'سرق', 'not one word in Latin letters'],
    ['سرق', 'sra9', 'not one word in Latin letters'],
    ['sra9', 'steal', 'not in Arabic script'],
    ['sra9', 'سرق @everyone', 'not in Arabic script'],
  ])('refuses %s as %s', async (latin, arabic, reason) => {
    const { run } = rig.join();
    expect(await run('glossary add', { latin, arabic })).toContain(reason);
    expect(await run('glossary list')).toBe('The list is empty.');
  });
});
