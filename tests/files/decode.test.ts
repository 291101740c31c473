import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeChunks, decodeText } from '../../src/files/decode.ts';
import { splitLines } from '../../src/files/lines.ts';
import { encodeAs } from '../support/encodings.ts';

const TEXT = 'salut, ça va déjà\nيا كلب، شنية الحكاية؟\n';

async function linesOf(bytes, size = bytes.length, options = {}) {
  const chunks = [];
  for (let start = 0; start < bytes.length; start += size) chunks.push(bytes.subarray(start, start + size));
  const lines = [];
  for await (const line of splitLines(decodeChunks(chunks, options))) lines.push(line);
  return lines;
}

describe.each([
  ['UTF-8', encodeAs('utf-8', TEXT)],
  ['UTF-8 with a mark', encodeAs('utf-8', `\ufeff${TEXT}`)],
  ['UTF-16 LE', encodeAs('utf-16le', `\ufeff${TEXT}`)],
  ['UTF-16 BE', encodeAs('utf-16be', `\ufeff${TEXT}`)],
  ['UTF-16 LE with no mark', encodeAs('utf-16le', TEXT)],
  ['UTF-16 BE with no mark', encodeAs('utf-16be', TEXT)],
  ['Windows-1256', encodeAs('windows-1256', TEXT)],
])('%s', (_, bytes) => {
  test('is read whole', () => expect(decodeText(bytes)).toBe(TEXT));
  test.each([1, 3, 1000])('is read in chunks of %i', async (size) => {
    expect(await linesOf(bytes, size)).toEqual(TEXT.trimEnd().split('\n'));
  });
});

test('Windows-1252 is told from Windows-1256, and the choice is reported', () => {
  const notices = [];
  const text = 'École “fermée” à 5 €, señor';
  expect(decodeText(encodeAs('windows-1252', text), { onNotice: (notice) => notices.push(notice) })).toBe(text);
  expect(notices).toEqual(['The file is not UTF-8, and is read as windows-1252.']);
});

test('the encoding is settled at the first bytes that show it, however late', async () => {
  const lines = await linesOf(encodeAs('windows-1256', `${'ahla bik\n'.repeat(10_000)}يا كلب\n`), 4096);
  expect(lines.at(-1)).toBe('يا كلب');
});

test.each([
  ['windows-1251', 'ok\nпривет всем\n'],
  ['iso-8859-6', 'ok\nيا حبيبي كيف حالك\n'],
])('%s is refused by line, and read once it is named', (encoding, text) => {
  const bytes = encodeAs(encoding, text);
  expect(() => decodeText(bytes)).toThrow('Line 2 is not UTF-8');
  expect(decodeText(bytes, { encoding })).toBe(text);
});

test('bytes lost in UTF-8 are reported once, by line', () => {
  const notices = [];
  const bytes = Buffer.concat([Buffer.from('يا كلب\nab'), Buffer.of(0xff, 10, 0xff)]);
  expect(decodeText(bytes, { onNotice: (notice) => notices.push(notice) })).toBe('يا كلب\nab\ufffd\n\ufffd');
  expect(notices).toEqual([expect.stringContaining('Line 2 has bytes that are not utf-8')]);
});

test('NUL bytes in UTF-8 are not taken for UTF-16', () => {
  for (const text of ['a\0b\n', '\0\n', '\0\0\0\0\n', 'ya \0kalb\0\n'])
    expect(decodeText(Buffer.from(text))).toBe(text);
});

test('a workbook and an unknown encoding are refused', () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04rest'))).toThrow('save it as CSV UTF-8');
  expect(() => decodeText(Buffer.from('a'), { encoding: 'arabic-ish' })).toThrow('is not an encoding');
});

test('a line with no end in sight is refused before it fills the memory', async () => {
  await expect(linesOf(Buffer.from(`ok\n${'a'.repeat(1_100_000)}`), 65_536)).rejects.toThrow(
    'Line 2 is over a million',
  );
});

test('lines are the same whatever their ending and wherever the chunks break', async () => {
  const line = fc.string({ unit: fc.constantFrom(...'a7 كé😂\u2028') });
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      fc.integer({ min: 1, max: 9 }),
      async (lines, ending, encoding, size) => {
        const text = (encoding === 'utf-8' ? '' : '\ufeff') + lines.map((each) => each + ending).join('');
        expect(await linesOf(encodeAs(encoding, text), size)).toEqual(lines);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
