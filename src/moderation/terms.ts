import { UserError } from '../user-error.ts';

/** For each guild. `length` counts the characters of one keyword, allowed word or glossary entry. */
export const RULE_LIMITS = {
  length: 100,
  keywords: 10_000,
  allowedWords: 1000,
  allowedPerKeyword: 100,
  glossary: 2000,
} as const;

const count = (limit: number): string => limit.toLocaleString('en');

/** Each completes a sentence whose subject is the text that was given. */
export const RULE_FAULTS = {
  empty: 'has no letter, digit or emoji; give a word or a phrase',
  tooLong: `is longer than ${RULE_LIMITS.length} characters; shorten it`,
  tooManyKeywords: `would pass the limit of ${count(RULE_LIMITS.keywords)} keywords a server; remove some first`,
  tooManyAllowedWords: `would pass the limit of ${count(RULE_LIMITS.allowedWords)} allowed words; remove some first`,
  tooManySpellings: `would pass the limit of ${RULE_LIMITS.allowedPerKeyword} allowed spellings a keyword; remove some, or use the exact mode`,
  noSuchKeyword: 'names a keyword that the server does not have; choose one from its list',
} as const;
export type RuleFault = keyof typeof RULE_FAULTS;

/** An edit that was refused whole. Other languages word it from `fault` and `line`. */
export class RuleError extends UserError {
  readonly fault: RuleFault;
  readonly line?: number;

  constructor(fault: RuleFault, line?: number) {
    super(`${line === undefined ? 'That' : `Line ${line}`} ${RULE_FAULTS[fault]}.`);
    this.fault = fault;
    this.line = line;
  }
}

/** Direction marks and the like ride along unseen with pasted Arabic. Joiners stay, since emoji need them. */
const UNSEEN = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\p{Cs}]/gu;
const GAPS = /[\s\p{Cc}]+/gu;
const SUBSTANCE = /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}]/u;

function tidy(text: string): string {
  return text.replace(UNSEEN, '').replace(GAPS, ' ').trim().normalize('NFC');
}

/** A keyword or an allowed word, as it is stored. */
export function cleanTerm(text: string, line?: number): string {
  const term = tidy(text);
  if (!SUBSTANCE.test(term)) throw new RuleError('empty', line);
  if ([...term].length > RULE_LIMITS.length) throw new RuleError('tooLong', line);
  return term;
}

/** Two terms with one key are the same term. */
export function termKey(text: string): string {
  return tidy(text).toLowerCase();
}
