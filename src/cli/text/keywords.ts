import { readFile } from 'node:fs/promises';
import { type ListedKeyword, parseKeywordList } from '../../files/keyword-list.ts';
import { cleanTerm, RULE_LIMITS, RuleError } from '../../moderation/terms.ts';
import { namingFile } from './input.ts';

/** A list within the limits that a server has, so that what scans here also imports there. */
export async function readKeywordFile(path: string): Promise<ListedKeyword[]> {
  try {
    const keywords = parseKeywordList(await readFile(path), {
      onNotice: (notice) => console.error(`${path}: ${notice}`),
    });
    for (const { text, line } of keywords) cleanTerm(text, line);
    if (keywords.length > RULE_LIMITS.keywords)
      throw new RuleError('tooManyKeywords', keywords[RULE_LIMITS.keywords].line);
    return keywords;
  } catch (error) {
    throw namingFile(path, error);
  }
}
