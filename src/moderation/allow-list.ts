import type { Database } from '../store/database.ts';
import { editRules } from '../store/guild-settings.ts';
import {
  deleteAllowedWord,
  findKeyword,
  insertAllowedWord,
  listAllowedWords,
  saveKeywords,
} from '../store/keywords.ts';
import { cleanTerm, RULE_LIMITS, RuleError, termKey } from './terms.ts';

/** The guild's allowed words, or one keyword's allowed spellings. */
interface AllowList {
  terms: readonly string[];
  add(term: string): Promise<unknown>;
  remove(term: string): Promise<unknown>;
}

async function openList(db: Database, guildId: string, keywordId?: string): Promise<AllowList> {
  if (keywordId === undefined) {
    const terms = await listAllowedWords(db, guildId);
    return {
      terms,
      add(term) {
        if (terms.length >= RULE_LIMITS.allowedWords) throw new RuleError('tooManyAllowedWords');
        return insertAllowedWord(db, guildId, term);
      },
      remove: (term) => deleteAllowedWord(db, guildId, term),
    };
  }
  const keyword = await findKeyword(db, guildId, keywordId);
  if (!keyword) throw new RuleError('noSuchKeyword');
  const terms = keyword.allowed;
  const save = (allowed: string[]): Promise<unknown> => saveKeywords(db, guildId, [{ ...keyword, allowed }]);
  return {
    terms,
    add(term) {
      if (terms.length >= RULE_LIMITS.allowedPerKeyword) throw new RuleError('tooManySpellings');
      return save([...terms, term]);
    },
    remove: (term) => save(terms.filter((other) => other !== term)),
  };
}

/** Stops a spelling from matching one keyword, or any. False if it was allowed already. */
export function allowSpelling(db: Database, guildId: string, text: string, keywordId?: string): Promise<boolean> {
  return editRules(db, guildId, async (transaction) => {
    const term = cleanTerm(text);
    const list = await openList(transaction, guildId, keywordId);
    if (list.terms.some((other) => termKey(other) === termKey(term))) return false;
    await list.add(term);
    return true;
  });
}

/** Undoes `allowSpelling`. False if the spelling was not allowed. */
export function disallowSpelling(db: Database, guildId: string, text: string, keywordId?: string): Promise<boolean> {
  return editRules(db, guildId, async (transaction) => {
    const list = await openList(transaction, guildId, keywordId);
    const term = list.terms.find((other) => termKey(other) === termKey(text));
    if (term !== undefined) await list.remove(term);
    return term !== undefined;
  });
}
