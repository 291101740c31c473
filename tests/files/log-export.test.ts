import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type CsvDelimiter, type ExportFormat, exportLog } from '../../src/files/log-export.ts';

const MESSAGE = {
  ...{ id: '1234567890123456789', guildId: '1', channelId: '10', channelName: 'general', authorId: null },
  ...{ authorName: 'sami', createdAt: new Date('2026-03-01T10:00Z'), editedAt: null, deletedAt: null },
  ...{
    importedAt: null,
    isArabizi: true,
    dialect: 'tn',
    text: 'ya kalb',
    normalized: 'يا كلب',
    keywords: ['كلب', 'x'],
  },
};

async function exported(texts: string[], format: ExportFormat, delimiter?: CsvDelimiter) {
  let file = '';
  const messages = texts.map((text) => ({ ...MESSAGE, text, unlisted: 'left out' }));
  for await (const chunk of exportLog(messages, format, delimiter)) file += chunk;
  return file;
}

const awkward = fc.string({ unit: fc.constantFrom(...'=+-@,;"\t\r\n a1ب\\') });

describe('exportLog', () => {
  it('writes CSV with a byte-order mark, and ids that a spreadsheet keeps whole', async () => {
    expect(await exported(['ya kalb'], 'csv')).toBe(
      '\ufeffid,guildId,channelId,channelName,authorId,authorName,createdAt,editedAt,deletedAt,importedAt,isArabizi,dialect,text,normalized,keywords\r\n' +
        "'1234567890123456789,1,10,general,,sami,2026-03-01T10:00:00.000Z,,,,true,tn,ya kalb,يا كلب,كلب | x\r\n",
    );
  });

  it('starts no cell as a formula, whichever delimiter the spreadsheet expects', async () => {
    const delimiters = fc.constantFrom<CsvDelimiter>(',', ';');
    const property = fc.asyncProperty(awkward, delimiters, async (text, delimiter) => {
      const file = await exported([text], 'csv', delimiter);
      const [, row, ...extra] = parse(file, { bom: true, delimiter });
      expect([row[12].replaceAll("'", ''), extra]).toEqual([text, []]);
      const misread = file.split(delimiter === ',' ? /[;\r\n]/ : /[,\r\n]/);
      for (const cell of [...row, ...misread]) expect(cell).not.toMatch(/^[=+\-@]/);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('writes JSON Lines exactly, across chunks', async () => {
    const texts = fc.sample(awkward, { seed: 1, numRuns: 1000 });
    const lines = (await exported(texts, 'jsonl')).split('\n');
    expect(lines.pop()).toBe('');
    const createdAt = '2026-03-01T10:00:00.000Z';
    expect(lines.map((line) => JSON.parse(line))).toEqual(texts.map((text) => ({ ...MESSAGE, createdAt, text })));
  });
});
