import { describe, expect, it } from 'vitest';
import { importKeywords } from '../../src/moderation/keywords.ts';
import { STARTER_LISTS } from '../../src/moderation/starter-lists.ts';
import { listKeywords } from '../../src/store/keywords.ts';
import { componentsOf } from '../support/discord/index.ts';
import { plain, useRig } from './rig.ts';

const rig = useRig();

async function rulesOf({ guild }) {
  return (await listKeywords(rig.deps.db, guild.id)).map(({ id: _id, ...rule }) => rule);
}

function fill({ guild }, count, text = (index) => `word${index}`) {
  return importKeywords(
    rig.deps.db,
    guild.id,
    Array.from({ length: count }, (_, index) => ({ text: text(index) })),
  );
}

describe('/keyword add', () => {
  it('shows how the keyword was understood, and spellings that do match', async () => {
    const { general, admin, run } = await rig.setUp();
    const answer = await admin.command(general, 'keyword add', { text: 'kalb' });
    expect(plain(answer)).toMatch(/Understood as\nArabizi\n[\s\S]*In Arabic script\nكلب\n/);
    const spellings = plain(answer).split('Some spellings that it catches\n')[1].split(', ');
    expect(spellings.length).toBeGreaterThan(1);
    for (const spelling of spellings)
      expect(await run('keyword test', { text: `ya ${spelling} 3lech` })).toContain('would raise an alert');
  });

  it('warns of a very common word, and of alerts with nowhere to go', async () => {
    const { run } = rig.join();
    expect(await run('keyword add', { text: 'في' })).toMatch(/very common word[\s\S]*nowhere to go/);
    expect(await run('keyword add', { text: 'سرق' })).not.toContain('very common');
  });

  it('changes a keyword that is there, and only in what was given', async () => {
    const server = rig.join();
    await server.run('keyword add', { text: 'Scam', mode: 'exact' });
    expect(await server.run('keyword add', { text: ' \u200fscam ', severity: 'high' })).toContain(
      'Scam was in the list already',
    );
    expect(await rulesOf(server)).toEqual([{ text: 'Scam', mode: 'exact', severity: 'high', allowed: [] }]);
  });

  it('takes a list pasted from AutoMod', async () => {
    const server = rig.join();
    expect(await server.run('keyword add', { text: 'nitro*, سرق، free robux,', severity: 'low' })).toContain(
      'added: 3',
    );
    expect(await rulesOf(server)).toMatchObject(
      ['nitro*', 'سرق', 'free robux'].map((text) => ({ text, severity: 'low' })),
    );
  });

  it.each([
    ['*', 'no letter'],
    [' , ', 'no letter'],
    ['a'.repeat(101), 'longer than 100 characters'],
  ])('refuses %j', async (text, reason) => {
    const server = rig.join();
    expect(await server.run('keyword add', { text })).toContain(reason);
    expect(await rulesOf(server)).toEqual([]);
  });

  it("keeps a keyword's Markdown and mentions inert", async () => {
    const { general, admin } = rig.join();
    const { text } = await admin.command(general, 'keyword add', { text: '[a](https://example.org) @everyone' });
    expect(text).toContain('\\[a\\]');
    expect(text).not.toContain('@everyone');
  });
});

describe('/keyword remove', () => {
  it('suggests keywords, and takes effect at once', async () => {
    const server = await rig.setUp();
    const { general, admin, sami, run } = server;
    await fill(server, 40);
    await run('keyword add', { text: 'password3' });
    const suggest = async (member, text) =>
      (await member.autocomplete(general, 'keyword remove', { text })).choices.map(({ value }) => value);
    expect(await suggest(admin, '')).toHaveLength(25);
    expect((await suggest(admin, 'WORD3')).slice(-2)).toEqual(['word3', 'password3']);
    expect(await suggest(admin, 'سر')).toEqual(['سرق']);
    expect(await suggest(sami, '')).toEqual([]);
    expect(await run('keyword remove', { text: 'سرق' })).toBe('Removed سرق.');
    expect(await run('keyword test', { text: 'hedha sra9 flousi' })).toContain('would raise no alert');
    expect(await run('keyword remove', { text: 'سرق' })).toContain('is not in the list');
  });
});

describe('/keyword list', () => {
  it('turns pages in place, and shows every keyword however long', async () => {
    const server = rig.join();
    await fill(server, 40, (index) => `${'_'.repeat(95)}w${index}`);
    const { message } = await server.admin.command(server.general, 'keyword list');
    const seen = () => plain(message).match(/w\d+(?= · word · medium)/g);
    const all = seen();
    expect(plain(message)).toContain('Keywords (40) · page 1 of 3');
    for (let turn = 0; turn < 2; turn++) {
      await server.admin.click(message, 'Next');
      all.push(...seen());
    }
    expect(all).toEqual(Array.from({ length: 40 }, (_, index) => `w${index}`));
    expect(componentsOf(message).map(({ disabled }) => disabled)).toEqual([false, false, true, true]);
    expect(await server.run('keyword list', { page: 9 })).toContain('page 3 of 3');
  });
});

describe('/keyword test and allow', () => {
  it('marks the match and says why, and logs nothing', async () => {
    const { general, admin, logged } = await rig.setUp();
    const answer = await admin.command(general, 'keyword test', { text: 'hedha sra9 flousi' });
    expect(answer.message.embeds[0].description).toBe('hedha __**sra9**__ flousi');
    expect(plain(answer)).toMatch(/فلوسي\nWhy\nسرق: .+ \(\d+%\)/);
    expect(await logged()).toEqual([]);
  });

  it.each([{}, { keyword: 'سرق' }])('allows one spelling and takes it back, with %j', async (scope) => {
    const { run } = await rig.setUp();
    await run('keyword allow', { text: 'sra9', ...scope });
    expect(await run('keyword list', { allowed: true })).toContain('Allow list (1)\nsra9');
    expect(await run('keyword test', { text: 'hedha sra9 flousi' })).toContain('would raise no alert');
    expect(await run('keyword test', { text: 'hedha yesra9 flousi' })).toContain('would raise an alert');
    await run('keyword disallow', { text: 'SRA9' });
    expect(await run('keyword test', { text: 'hedha sra9 flousi' })).toContain('would raise an alert');
    expect(await run('keyword disallow', { text: 'sra9' })).toContain('is not in the list');
  });
});

describe('/keyword import and export', () => {
  const upload = ({ run }, data, options = {}) =>
    run('keyword import', { file: rig.discord.attach('list.csv', data), ...options });

  it.each([
    ['lines with a BOM, blanks and a double', '\ufeffسرق\r\n\r\nكلب\r\nسرق\r\n'],
    ['Arabic commas', 'سرق، كلب'],
    ['a CSV', 'Keyword;Severity\nسرق;medium\nكلب;\n'],
    ['UTF-16', Buffer.from('\ufeffسرق\r\nكلب', 'utf16le')],
    ['Windows-1256', Buffer.from('d3d1de0d0adfe1c8', 'hex')],
  ])('reads %s', async (_name, data) => {
    const server = rig.join();
    expect(await upload(server, data)).toContain('added: 2');
    expect(await rulesOf(server)).toMatchObject([{ text: 'سرق' }, { text: 'كلب' }]);
  });

  it.each([
    ['keyword,mode\nسرق,word\nكلب,**fuzzy**\n', /^Line 3 has the mode .*fuzzy/],
    [`سرق\n\n${'x'.repeat(101)}\n`, /^Line 3 is longer than 100 characters/],
    [Buffer.from('504b03040000', 'hex'), /^The file is a spreadsheet/],
    ['', /^The file holds no keyword/],
  ])('names what is wrong with %j, and imports nothing', async (data, reason) => {
    const server = rig.join();
    const answer = await upload(server, data);
    expect(answer).toMatch(reason);
    expect(answer).toContain('Nothing was imported.');
    expect(await rulesOf(server)).toEqual([]);
  });

  it('refuses a file that is too big, or will not download', async () => {
    const { run } = rig.join();
    const file = rig.discord.attach('list.txt', 'سرق');
    expect(await run('keyword import', { file: { ...file, size: 6 * 2 ** 20 } })).toContain('over 5 MB');
    rig.discord.files.clear();
    expect(await run('keyword import', { file })).toContain('could not be fetched');
  });

  it('stops at 10,000 keywords', async () => {
    const server = rig.join();
    await fill(server, 9999);
    expect(await upload(server, 'word1\nسرق\nكلب\n')).toMatch(/^Line 3 would pass the limit of 10,000 keywords/);
    expect(await server.run('keyword add', { text: 'سرق' })).toContain('Now watching');
    expect(await server.run('keyword add', { text: 'كلب' })).toContain('limit of 10,000 keywords');
    expect(await server.run('keyword add', { text: 'سرق', severity: 'high' })).toContain('in the list already');
  });

  it("applies the command's severity only where the file has none", async () => {
    const server = rig.join();
    await upload(server, 'keyword,severity\nسرق,low\nكلب,\n', { severity: 'high' });
    expect(await rulesOf(server)).toMatchObject([{ severity: 'low' }, { severity: 'high' }]);
  });

  it('exports a file that another server imports whole', async () => {
    const [from, to] = [await rig.setUp(), rig.join()];
    await from.run('keyword add', { text: '=cmd "x"', mode: 'exact', severity: 'high' });
    await from.run('keyword allow', { text: 'sar9a', keyword: 'سرق' });
    const { files } = await from.admin.command(from.general, 'keyword export');
    await upload(to, files[0].data);
    expect(await rulesOf(to)).toEqual(await rulesOf(from));
    expect(await upload(to, files[0].data)).toContain('added: 0. Changed: 0. Already there: 2');
  });
});

describe('/keyword starter', () => {
  it.each(STARTER_LISTS)('adds and removes %s, and says who wrote it', async (list) => {
    const server = await rig.setUp();
    expect(await server.run('keyword starter', { list })).toMatch(/added: [1-9]\d\.[\s\S]*model-written/);
    await server.run('keyword starter', { list, remove: true });
    expect(await rulesOf(server)).toMatchObject([{ text: 'سرق' }]);
  });

  it('takes a threat for one, but not every use of its verb', async () => {
    const { run } = await rig.setUp();
    await run('keyword starter', { list: 'threats' });
    expect(await run('keyword test', { text: 'ghadi n9etlek' })).toContain('would raise an alert');
    expect(await run('keyword test', { text: 'el 7ar 9talna' })).toContain('would raise no alert');
  });

  it("catches Arabizi, and keeps a server's own severity", async () => {
    const server = await rig.setUp();
    await server.run('keyword add', { text: 'يا كلب', severity: 'high' });
    await server.run('keyword starter', { list: 'insults' });
    expect(await rulesOf(server)).toContainEqual(expect.objectContaining({ text: 'يا كلب', severity: 'high' }));
    expect(plain((await server.offend('oskot ya 7mar')).post)).toContain('يا حمار');
  });
});
