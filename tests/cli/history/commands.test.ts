import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { addKeyword } from '../../../src/moderation/keywords.ts';
import { forgetMember } from '../../../src/store/erase.ts';
import { saveGuild } from '../../../src/store/guilds.ts';
import { expireLog } from '../../../src/store/retention.ts';
import { startAnalyser } from '../../../src/workers/analyse/analyser.ts';
import { spawnRasid } from '../../support/cli.ts';
import { encodeAs } from '../../support/encodings.ts';
import { CHANNEL_ID, exportedCsv, exportedJson, exportedMessage, GUILD_ID } from '../../support/exporter.ts';
import { describeOnEachBackend } from '../../support/redis.ts';
import { createTestDeps, type TestDeps } from '../../support/services.ts';

const folder = mkdtempSync(join(tmpdir(), 'rasid-history-'));
afterAll(() => rmSync(folder, { recursive: true }));

const CHAT = ['ya kalb', 'good game', '=1+1', 'كلب\n"كبير"'].map((text, serial) => exportedMessage(serial, text));
const CSV_NAME = `Houma - Text - general [${CHANNEL_ID}] [part 2].csv`;

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}

function rasid({ env }, args, input = '') {
  const { child, exited } = spawnRasid(args, { ...env, TZ: 'UTC' }, { cwd: folder });
  child.stdin.end(input);
  return exited;
}

const rowsOf = ({ db }: TestDeps, guildId) =>
  db.selectFrom('messages').selectAll().where('guildId', '=', guildId).orderBy('createdAt').execute();

describeOnEachBackend('rasid import with nothing else running', (backend) => {
  it('logs old messages, says how long they stay, posts nothing, and adds nothing twice', async () => {
    const deps = await createTestDeps({ backend });
    onTestFinished(deps.close);
    const { db } = deps;
    await saveGuild(db, GUILD_ID, { name: 'Houma', alertChannelId: '5', mirrorChannelId: '6', retentionDays: 7 });
    await db.insertInto('channelModes').values({ guildId: GUILD_ID, channelId: CHANNEL_ID, mode: 'mirror' }).execute();
    await addKeyword(db, GUILD_ID, { text: 'كلب' });
    await forgetMember(db, GUILD_ID, '9');
    const unlogged = [
      exportedMessage(4, ''),
      exportedMessage(5, 'beep', { author: { id: '8', name: 'bot', isBot: true } }),
      exportedMessage(6, 'forget me', { author: { id: '9', name: 'gone' } }),
    ];
    const file = save('general.json', exportedJson([...CHAT, ...unlogged]));

    const { code, stdout, stderr } = await rasid(deps, ['import', file, file]);
    expect([code, stderr]).toEqual([0, expect.stringContaining('100%  14 of 14')]);
    expect(stdout).toContain('general.json: 4 added (2 with a keyword), 1 with no words, 2 left out');
    expect(stdout).toContain('general.json: 0 added, 4 already in the log');
    expect(stdout).toMatch(/dated 2024-03-25\.\nThey are kept until [\d-]+, 7 days from now; \/settings retention/);
    expect(await expireLog(db, 30)).toBe(0);
    expect(await rowsOf(deps, GUILD_ID)).toMatchObject(CHAT.map(({ id, content }) => ({ id, text: content })));
    expect(await db.selectFrom('alerts').select('source').execute()).toEqual(Array(2).fill({ source: 'import' }));
    expect(await db.selectFrom('outbox').selectAll().execute()).toEqual([]);
  });
});

describe('beside a worker', () => {
  let deps: TestDeps;
  const exported = async (...flags) => {
    const { stdout } = await rasid(deps, ['export', '--json', ...flags]);
    return stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
  };

  beforeAll(async () => {
    deps = await createTestDeps();
    const worker = await startAnalyser(deps);
    // Its keys are reversed, so the server and the channel come after the messages.
    const reversed = Object.fromEntries(Object.entries(JSON.parse(exportedJson(CHAT.slice(0, 3)))).reverse());
    const files = [
      save('general.json', JSON.stringify(reversed)),
      save(CSV_NAME, encodeAs('utf-16le', `\ufeff${exportedCsv(CHAT)}`)),
    ];
    const notes = save('notes.txt', encodeAs('windows-1256', 'lol\r\n\r\nlol\r\nسرق فلوسي\r\n'));
    expect(await rasid(deps, ['import', ...files, notes])).toMatchObject({ code: 0 });
    return () => worker.stop().then(deps.close);
  });

  it("a CSV joins its channel's server, and adds only what the JSON did not", async () => {
    expect(await rowsOf(deps, GUILD_ID)).toMatchObject(
      CHAT.map(({ content }) => ({ text: content, channelId: CHANNEL_ID })),
    );
  });

  it('plain lines go to Local in order, and a longer copy of them adds only its new lines', async () => {
    const { stdout } = await rasid(deps, ['import', '-', '--channel', '#notes'], 'lol\nlol\nسرق فلوسي\nlol\n');
    expect(stdout).toContain('standard input: 1 added, 3 already in the log.');
    expect((await rowsOf(deps, '0')).map(({ text }) => text)).toEqual(['lol', 'lol', 'سرق فلوسي', 'lol']);
  });

  it('a fault in any file is named, and none is imported', async () => {
    const files = [save('sound.txt', 'never logged'), save('dates.csv', 'Date,Content\n03/04/2024,salam\n')];
    const { code, stderr } = await rasid(deps, ['import', ...files]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^dates\.csv: Line 2 .*--date-order dmy or mdy\.\n$/)]);
    expect(await deps.db.selectFrom('channels').selectAll().where('name', '=', 'sound').execute()).toEqual([]);
  });

  it('export --json prints an object for each message of every server, and imports as no change', async () => {
    const objects = await exported();
    expect(objects.map(({ id }) => id)).toEqual(
      [...(await rowsOf(deps, GUILD_ID)), ...(await rowsOf(deps, '0'))].map(({ id }) => id),
    );
    expect(objects[0]).toMatchObject({
      text: 'ya kalb',
      normalized: 'يا كلب',
      channelName: 'general',
      authorName: 'sami',
    });
    const again = await rasid(deps, ['import', '-'], objects.map((object) => JSON.stringify(object)).join('\n'));
    expect(again.stdout).toBe(`standard input: 0 added, ${objects.length} already in the log.\n`);
  });

  it('export writes a private CSV that Excel reads as Arabic text', async () => {
    const { stderr } = await rasid(deps, ['export', '--server', 'houma', '--delimiter', ';', '-o', 'out.csv']);
    expect(stderr).toBe('Wrote 4 messages to out.csv.\n');
    const content = readFileSync(join(folder, 'out.csv'), 'utf8');
    expect([content[0], statSync(join(folder, 'out.csv')).mode & 0o077]).toEqual(['\ufeff', 0]);
    const rows = parse<{ text: string }>(content, { delimiter: ';', columns: true, bom: true });
    expect(rows.map(({ text }) => text)).toEqual(['ya kalb', 'good game', "'=1+1", 'كلب\n"كبير"']);
  });

  it('export filters by channel, period and a word in any spelling', async () => {
    const found = await exported(
      '--channel',
      'general',
      '--search',
      'كلب',
      '--from',
      '2024-03-25',
      '--to',
      '2024-03-25',
    );
    expect(found.map(({ text }) => text)).toEqual([CHAT[0].content, CHAT[3].content]);
    expect(await exported('--to', '2024-03-25T18:30:01')).toMatchObject([{ text: 'ya kalb' }]);
  });

  it.each([
    [['export', '--server', 'nowhere'], `give --server one of these: ${GUILD_ID} for “Houma”, 0 for “Local”.`],
    [['export', '--from', '03/04/2024'], '--from takes a date such as 2024-03-25'],
    [['export', '-o', 'missing/out.csv'], 'Cannot write missing/out.csv: its folder does not exist'],
    [['import', 'missing.json'], 'Cannot read missing.json: there is no such file'],
  ])('%j is refused with the remedy', async (args, remedy) => {
    expect(await rasid(deps, args)).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(remedy) });
  });
});
