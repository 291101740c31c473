import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitLines } from '../../src/files/lines.ts';
import { openTable } from '../../src/files/table.ts';

const open = (text) => openTable(splitLines([text]), (columns) => columns.includes('text'));

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test('the header is found below a title, and each row knows its line', async () => {
  const table = await open('Chat export\n\nAuthor; Text \nali;"two\nlines"\n\n;\nsara;ahla, bik\n');
  expect(table.header).toEqual({ line: 3, delimiter: ';', columns: ['author', 'text'] });
  expect(await collect(table.rows())).toEqual([
    { line: 4, cells: ['ali', 'two\nlines'] },
    { line: 8, cells: ['sara', 'ahla, bik'] },
  ]);
});

test('quotes inside a cell are text', async () => {
  const table = await open('id,text\n1,a 15" screen\n2,"ok" he said\n');
  expect((await collect(table.rows())).map(({ cells }) => cells[1])).toEqual(['a 15" screen', '"ok" he said']);
});

test('a quote that is never closed is named by the line that opens it', async () => {
  await expect(collect((await open('id,text\n1,ok\n2,"oops\n3,ok\n')).rows())).rejects.toThrow('Line 3 opens');
});

test('with no header, every line is still there', async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index}`);
  const table = await open(lines.join('\n'));
  expect(table.header).toBeUndefined();
  expect(await collect(table.lines())).toEqual(lines);
});

test('whatever a CSV writer writes is read back', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aك ",;\t\n') }).map((text) => `${text}x`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell)), fc.constantFrom(',', ';', '\t'), async (rows, delimiter) => {
      const table = await open(stringify([['id', 'text'], ...rows], { delimiter }));
      expect((await collect(table.rows())).map(({ cells }) => cells)).toEqual(rows);
    }),
    { seed: 1, numRuns: 300 },
  );
});
