import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { allowSpelling, disallowSpelling } from '../../src/moderation/allow-list.ts';
import { defineWord, readGlossary } from '../../src/moderation/glossary.ts';
import { addKeyword, importKeywords, removeKeywords, updateKeyword } from '../../src/moderation/keywords.ts';
import { cleanTerm, RULE_LIMITS, RuleError, termKey } from '../../src/moderation/terms.ts';
import type { Database } from '../../src/store/database.ts';
import { saveGuild } from '../../src/store/guilds.ts';
import { listAllowedWords, listKeywords } from '../../src/store/keywords.ts';
import { createTestDatabase } from '../support/postgres.ts';

let db: Database;
let lastGuild = 0;
const newGuild = async () => (await saveGuild(db, String(++lastGuild))).id;
const words = (count) => Array.from({ length: count }, (_, index) => `word${index}`);

beforeAll(async () => {
  ({ db } = await createTestDatabase());
});
afterAll(() => db.destroy());

describe('cleanTerm', () => {
  it.each([
    ['\u200f يا\u00a0 كلب\n', 'يا كلب'],
    ['e\u0301nerve\0', 'énerve'],
    ['👨‍👩‍👧', '👨‍👩‍👧'],
    ['😀'.repeat(100), '😀'.repeat(100)],
  ])('stores %j as %j', (given, stored) => {
    expect(cleanTerm(given)).toBe(stored);
  });

  it('gives a storable term that it would leave alone, or refuses', () => {
    const pieces = fc.constantFrom(
      'a',
      'É',
      'ك',
      '\u0301',
      '\u064e',
      ' ',
      '\n',
      '\0',
      '\u200f',
      '\ud83d',
      '\ude00',
      '*',
    );
    const check = (text) => {
      let term: string;
      try {
        term = cleanTerm(text);
      } catch (error) {
        return error instanceof RuleError;
      }
      return cleanTerm(term) === term && termKey(term) === termKey(text) && !/[\p{Cc}\p{Cs}]/u.test(term);
    };
    fc.assert(fc.property(fc.string({ unit: pieces }), check), { seed: 1, numRuns: 500 });
  });
});

describe('editing keywords', () => {
  it('merges the doubles of an import, and keeps what it does not mention', async () => {
    const guild = await newGuild();
    await addKeyword(db, guild, { text: 'Kalb', mode: 'root', allowed: ['9alb'] });
    const drafts = [{ text: 'kalb', severity: 'high', allowed: ['9ALB', 'club'] }, { text: 'new' }, { text: 'NEW ' }];
    expect(await importKeywords(db, guild, drafts)).toEqual({ added: 1, changed: 1, unchanged: 0 });
    expect(await listKeywords(db, guild)).toMatchObject([
      { text: 'Kalb', mode: 'root', severity: 'high', allowed: ['9alb', 'club'] },
      { text: 'new', mode: 'word', severity: 'medium', allowed: [] },
    ]);
  });

  it('holds the limit when several add at once', async () => {
    const guild = await newGuild();
    await importKeywords(
      db,
      guild,
      words(RULE_LIMITS.keywords - 1).map((text) => ({ text })),
    );
    const results = await Promise.allSettled(['a', 'b', 'c'].map((text) => addKeyword(db, guild, { text })));
    expect(results.map(({ status }) => status).toSorted()).toEqual(['fulfilled', 'rejected', 'rejected']);
    expect(await listKeywords(db, guild)).toHaveLength(RULE_LIMITS.keywords);
  });

  it("cannot reach another guild's keyword", async () => {
    const [ours, theirs] = [await newGuild(), await newGuild()];
    const { keyword } = await addKeyword(db, theirs, { text: 'kalb' });
    expect(await updateKeyword(db, ours, keyword.id, { severity: 'low' })).toBeUndefined();
    expect(await removeKeywords(db, ours, [keyword.id])).toBe(0);
    await expect(allowSpelling(db, ours, 'club', keyword.id)).rejects.toMatchObject({ fault: 'noSuchKeyword' });
    expect(await listKeywords(db, theirs)).toEqual([keyword]);
    expect(await updateKeyword(db, theirs, keyword.id, { severity: 'low' })).toEqual({ ...keyword, severity: 'low' });
  });
});

describe('the allow lists and the glossary', () => {
  it('take a word once, whatever its case', async () => {
    const guild = await newGuild();
    expect([await allowSpelling(db, guild, 'Club'), await allowSpelling(db, guild, 'CLUB')]).toEqual([true, false]);
    expect(await listAllowedWords(db, guild)).toEqual(['Club']);
    expect([await disallowSpelling(db, guild, 'club'), await disallowSpelling(db, guild, 'club')]).toEqual([
      true,
      false,
    ]);
  });

  it('refuse past their limits', async () => {
    const guildId = await newGuild();
    const { keyword } = await addKeyword(db, guildId, { text: 'kalb', allowed: words(RULE_LIMITS.allowedPerKeyword) });
    await db
      .insertInto('allowedWords')
      .values(words(RULE_LIMITS.allowedWords).map((text) => ({ guildId, text })))
      .execute();
    await db
      .insertInto('glossary')
      .values(words(RULE_LIMITS.glossary).map((latin) => ({ guildId, latin, arabic: 'كلمة' })))
      .execute();
    await expect(allowSpelling(db, guildId, 'more', keyword.id)).rejects.toThrow('limit of 100 allowed spellings');
    await expect(allowSpelling(db, guildId, 'more')).rejects.toThrow('limit of 1,000 allowed words');
    await expect(defineWord(db, guildId, { latin: 'more', arabic: 'مور' })).rejects.toThrow('limit of 2,000 glossary');
    await defineWord(db, guildId, { latin: 'word7', arabic: 'سبعة' });
    expect((await readGlossary(db, guildId)).get('word7')).toBe('سبعة');
  });
});
