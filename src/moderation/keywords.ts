import type { Database } from '../store/database.ts';
import { editRules } from '../store/guild-settings.ts';
import { deleteKeywords, findKeyword, type Keyword, listKeywords, saveKeywords } from '../store/keywords.ts';
import { cleanTerm, RULE_LIMITS, RuleError, termKey } from './terms.ts';

export type KeywordChanges = Partial<Pick<Keyword, 'mode' | 'severity'>>;

/** What is left out keeps its present value, or else takes the default. */
export interface KeywordDraft extends KeywordChanges {
  text: string;
  /** Added to those that the keyword has. */
  allowed?: readonly string[];
  /** Names the draft's place in a file, if it is refused. */
  line?: number;
}

export interface ImportResult {
  added: number;
  changed: number;
  unchanged: number;
}

type Rule = Omit<Keyword, 'id'>;

function applyDraft({ text, mode, severity, allowed = [], line }: KeywordDraft, before?: Rule): Rule {
  const spellings = new Map(before?.allowed.map((spelling) => [termKey(spelling), spelling]));
  for (const spelling of allowed) {
    if (!spellings.has(termKey(spelling))) spellings.set(termKey(spelling), cleanTerm(spelling, line));
  }
  if (spellings.size > RULE_LIMITS.allowedPerKeyword) throw new RuleError('tooManySpellings', line);
  return {
    text: before?.text ?? cleanTerm(text, line),
    mode: mode ?? before?.mode ?? 'word',
    severity: severity ?? before?.severity ?? 'medium',
    allowed: [...spellings.values()],
  };
}

/** Pairs each distinct keyword among the drafts with what the guild has for it now. */
async function planDrafts(
  db: Database,
  guildId: string,
  drafts: readonly KeywordDraft[],
): Promise<{ before?: Keyword; after: Rule }[]> {
  const stored = new Map((await listKeywords(db, guildId)).map((keyword) => [termKey(keyword.text), keyword]));
  const plan = new Map<string, { before?: Keyword; after: Rule }>();
  let total = stored.size;
  for (const draft of drafts) {
    const key = termKey(draft.text);
    const before = stored.get(key);
    const latest = plan.get(key)?.after ?? before;
    plan.set(key, { before, after: applyDraft(draft, latest) });
    if (!latest && ++total > RULE_LIMITS.keywords) throw new RuleError('tooManyKeywords', draft.line);
  }
  return [...plan.values()];
}

/** Adds a keyword, or changes the one that differs from it at most in case. */
export function addKeyword(
  db: Database,
  guildId: string,
  draft: KeywordDraft,
): Promise<{ keyword: Keyword; created: boolean }> {
  return editRules(db, guildId, async (transaction) => {
    const [{ before, after }] = await planDrafts(transaction, guildId, [draft]);
    const [keyword] = await saveKeywords(transaction, guildId, [after]);
    return { keyword, created: !before };
  });
}

/** Adds them all, or none. */
export function importKeywords(db: Database, guildId: string, drafts: readonly KeywordDraft[]): Promise<ImportResult> {
  return editRules(db, guildId, async (transaction) => {
    const plan = await planDrafts(transaction, guildId, drafts);
    const news = plan.filter(
      ({ before, after }) =>
        before?.mode !== after.mode ||
        before.severity !== after.severity ||
        before.allowed.length !== after.allowed.length,
    );
    await saveKeywords(
      transaction,
      guildId,
      news.map(({ after }) => after),
    );
    const added = news.filter(({ before }) => !before).length;
    return { added, changed: news.length - added, unchanged: plan.length - news.length };
  });
}

/** Undefined if the guild has no such keyword. */
export function updateKeyword(
  db: Database,
  guildId: string,
  id: string,
  changes: KeywordChanges,
): Promise<Keyword | undefined> {
  return editRules(db, guildId, async (transaction) => {
    const before = await findKeyword(transaction, guildId, id);
    if (!before) return undefined;
    const [keyword] = await saveKeywords(transaction, guildId, [applyDraft({ ...changes, text: before.text }, before)]);
    return keyword;
  });
}

/** Counts those that the guild had. */
export function removeKeywords(db: Database, guildId: string, ids: readonly string[]): Promise<number> {
  return editRules(db, guildId, (transaction) => deleteKeywords(transaction, guildId, ids));
}

export async function keywordByText(db: Database, guildId: string, text: string): Promise<Keyword | undefined> {
  const key = termKey(text);
  return (await listKeywords(db, guildId)).find((keyword) => termKey(keyword.text) === key);
}
