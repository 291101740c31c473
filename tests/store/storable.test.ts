import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { createDatabase } from '../../src/store/database.ts';
import { storable, storableJson } from '../../src/store/storable.ts';
import { createEmptyDatabase } from '../support/postgres.ts';

const awkwardText = fc.string({
  unit: fc.constantFrom('\0', '\ud83d', '\ude00', '\\', 'u0000', 'ud83d', '"', 'ق', '{'),
});

it('replaces only what PostgreSQL cannot hold, keeping offsets', () => {
  expect(storable('a\0b\ud83d 😀\ude00')).toBe('a\ufffdb\ufffd 😀\ufffd');
});

it('gets any string through as a parameter, in an array and in JSON', async () => {
  const db = createDatabase(await createEmptyDatabase());
  onTestFinished(() => db.destroy());
  const property = fc.asyncProperty(awkwardText, async (text) => {
    const { rows } = await sql`
      select ${text}::text as plain, ${[text]}::text[] as list, ${storableJson({ text })}::jsonb as json`.execute(db);
    const stored = storable(text);
    expect(rows).toEqual([{ plain: stored, list: [stored], json: { text: stored } }]);
  });
  await fc.assert(property, { seed: 1 });
});
