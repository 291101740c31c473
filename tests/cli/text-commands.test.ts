import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { spawnRasid } from '../support/cli.ts';
import { encodeAs } from '../support/encodings.ts';

const cwd = mkdtempSync(join(tmpdir(), 'rasid-text-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function run(args, input = '', files = {}) {
  for (const [name, content] of Object.entries<string | Buffer>(files)) writeFileSync(join(cwd, name), content);
  const rasid = spawnRasid(args, {}, { cwd });
  // A command that refuses its options never reads its input.
  rasid.child.stdin.on('error', () => {}).end(input);
  return rasid.exited;
}
const objectsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('analyze', () => {
  test('prints an object for each line, blank ones too', async () => {
    const results = objectsOf(await run(['analyze', '--json', '--dialect', 'tn'], 'ya 7mar lol\r\n\r\nhello there'));
    expect(results).toMatchObject([
      { text: 'ya 7mar lol', isArabizi: true, dialect: 'tn', normalized: 'يا حمار lol' },
      { text: '', tokens: [] },
      { text: 'hello there', isArabizi: false },
    ]);
    expect(results[0].tokens[1]).toMatchObject({ start: 3, end: 7, lang: 'arabizi', lemma: 'حمار', root: 'حمر' });
  });

  test('answers each line as it comes, for people, and keeps escape codes from the terminal', async () => {
    const rasid = spawnRasid(['analyze']);
    rasid.child.stdin.write('ya 7mar \x1b[2J\n');
    await rasid.waitFor(/7mar +حمار +\d+%/);
    rasid.child.stdin.end();
    const { code, stdout } = await rasid.exited;
    expect(code).toBe(0);
    expect(stdout).not.toContain('\x1b');
  });

  test('reads the text column of a table as Excel saves it', async () => {
    const table = encodeAs(
      'windows-1256',
      'Export du salon;\r\n;\r\nAuteur;Message\r\nali;"يا حمار; برا"\r\n;\r\nsara;ça va\r\n',
    );
    const result = await run(['analyze', 'chat.csv', '--json'], '', { 'chat.csv': table });
    expect(objectsOf(result).map(({ text }) => text)).toEqual(['يا حمار; برا', 'ça va']);
    expect(result.stderr).toContain('read as windows-1256');
  });
});

describe('scan', () => {
  test('names each keyword as it was written, and lets a row keep its own mode', async () => {
    const files = {
      'list.csv': encodeAs('utf-16le', '\ufeffkeyword,mode\r\nسَرَقَ,\r\nScam,exact\r\n'),
      'allow.txt': 'سرقة',
    };
    const args = ['scan', '--keywords', 'list.csv', '--match', 'root', '--allow', 'allow.txt', '--json'];
    expect(objectsOf(await run(args, 'هذا سارق\nscams\na scam\nسرقة\n', files))).toMatchObject([
      { text: 'هذا سارق', matches: [{ keyword: 'سَرَقَ', start: 4, end: 8 }] },
      { matches: [] },
      { matches: [{ keyword: 'Scam' }] },
      { matches: [] },
    ]);
  });

  test('shows people only the lines that match', async () => {
    const { stdout, stderr } = await run(['scan', '--keywords', 'one.txt'], 'hello\nya 7mar\n', { 'one.txt': 'حمار' });
    expect(stdout).toMatch(/^2: ya \[7mar\]\n {2}حمار +\d+% {2}“7mar” reads as حمار\n$/);
    expect(stderr).toBe('1 of 2 texts matched.\n');
  });
});

test('phonetize prints sounds and spellings', async () => {
  const [result] = objectsOf(await run(['phonetize', '--method', 'rules', '--json'], 'كَلْب\n'));
  expect(result).toMatchObject({
    text: 'كَلْب',
    ipa: 'kalb',
    sampa: 'kalb',
    spellings: expect.arrayContaining(['kalb']),
  });
});

const tooMany = Array.from({ length: 10_001 }, (_, index) => `k${index}`).join('\n');

test.each([
  [['analyze', 'absent.txt'], {}, 'Cannot read absent.txt: there is no such file'],
  [['analyze', 'ru.txt'], { 'ru.txt': encodeAs('windows-1251', 'привет всем') }, 'name its encoding with --encoding'],
  [['analyze', 'ids.csv'], { 'ids.csv': 'a,b\n1,2' }, 'name the one to read with --column'],
  [['scan', '--keywords', 'long.txt'], { 'long.txt': `ok\n${'a'.repeat(101)}` }, 'long.txt: Line 2 is longer than 100'],
  [['scan', '--keywords', 'many.txt'], { 'many.txt': tooMany }, 'many.txt: Line 10001 would pass the limit of 10,000'],
])('%j ends in one sentence', async (args, files, sentence) => {
  const { code, stdout, stderr } = await run(args, '', files);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(sentence)]);
});
