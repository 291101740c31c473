import { tokenize } from '../pipeline/text/tokenize.ts';
import type { Database } from '../store/database.ts';
import { deleteGlossaryEntry, type GlossaryEntry, listGlossary, saveGlossaryEntry } from '../store/glossary.ts';
import { editRules } from '../store/guild-settings.ts';
import { UserError } from '../user-error.ts';
import { cleanTerm, RULE_LIMITS } from './terms.ts';

/** Each completes a sentence whose subject is the text that was given. */
export const GLOSSARY_FAULTS = {
  tooManyEntries: `would pass the limit of ${RULE_LIMITS.glossary.toLocaleString('en')} glossary entries; remove some first`,
  notLatin: 'is not one word in Latin letters; give one such as 3asslema',
  notArabic: 'is not in Arabic script; give a reading such as عسلامة',
};
export type GlossaryFault = keyof typeof GLOSSARY_FAULTS;

export class GlossaryError extends UserError {
  readonly fault: GlossaryFault;

  constructor(fault: GlossaryFault) {
    super(`That ${GLOSSARY_FAULTS[fault]}.`);
    this.fault = fault;
  }
}

const ARABIC_WORDS = /^(?=.*\p{L})[\p{Script_Extensions=Arabic} ]+$/u;

/** The form in which the pipeline looks a word up. */
function glossaryKey(latin: string): string {
  const [token, ...rest] = tokenize(cleanTerm(latin));
  if (token?.kind !== 'latin' || rest.length > 0) throw new GlossaryError('notLatin');
  return token.plain.toLowerCase();
}

/** Fixes how a guild's word is read, in place of any reading that it had. */
export function defineWord(db: Database, guildId: string, given: GlossaryEntry): Promise<GlossaryEntry> {
  return editRules(db, guildId, async (transaction) => {
    const entry = { latin: glossaryKey(given.latin), arabic: cleanTerm(given.arabic) };
    if (!ARABIC_WORDS.test(entry.arabic)) throw new GlossaryError('notArabic');
    const others = (await listGlossary(transaction, guildId)).filter(({ latin }) => latin !== entry.latin);
    if (others.length >= RULE_LIMITS.glossary) throw new GlossaryError('tooManyEntries');
    await saveGlossaryEntry(transaction, guildId, entry);
    return entry;
  });
}

/** False if the glossary had no such word. */
export function undefineWord(db: Database, guildId: string, latin: string): Promise<boolean> {
  return editRules(db, guildId, (transaction) => deleteGlossaryEntry(transaction, guildId, glossaryKey(latin)));
}

export async function readGlossary(db: Database, guildId: string): Promise<Map<string, string>> {
  return new Map((await listGlossary(db, guildId)).map(({ latin, arabic }) => [latin, arabic]));
}
