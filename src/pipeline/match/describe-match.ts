import { hasArabicScript, spellingKey } from './keys.ts';
import type { Found, Step } from './phrase-index.ts';
import type { Match, MatchKind } from './types.ts';

/** From the plainest to the most far-fetched. A phrase takes the kind of its most far-fetched word. */
const KINDS: readonly MatchKind[] = ['spelling', 'disguised', 'transliteration', 'inflection', 'wildcard', 'root'];
const LONGEST_QUOTE = 60;

const REASONS: Record<MatchKind, (text: string, reading: string) => string> = {
  spelling: (text) => `${text} is the keyword itself`,
  disguised: (text) => `${text} is the keyword in disguise`,
  wildcard: (text, reading) => `${text}${reading && `, read as ${reading},`} fits the pattern`,
  transliteration: (text, reading) =>
    reading ? `${text} reads as ${reading}` : `${text} is the keyword in Arabic script`,
  inflection: (text, reading) => `${text}${reading && `, read as ${reading},`} is a form of the keyword`,
  root: (text, reading) => `${text}${reading && `, read as ${reading},`} has the keyword's root`,
};

/** A find as a moderator is told it. A literal has no steps. */
export function describeMatch(message: string, keyword: string, { start, end, steps, confidence }: Found): Match {
  const text = message.slice(start, end);
  const kind =
    steps.length === 0
      ? kindOfLiteral(keyword)
      : KINDS[Math.max(...steps.map((step) => KINDS.indexOf(kindOf(message, step))))];
  const isArabic = steps.length > 0 && steps.every(({ hit }) => hit.arabic !== undefined);
  const arabic = isArabic ? steps.map(({ hit }) => hit.arabic).join(' ') : undefined;
  const reading = arabic === undefined || hasArabicScript(text) ? '' : shortened(arabic);
  const reason = REASONS[kind](`“${shortened(text)}”`, reading);
  return { keyword, start, end, text, arabic, confidence: Math.round(confidence * 100) / 100, kind, reason };
}

function kindOfLiteral(keyword: string): MatchKind {
  return /^\*[^*]|[^*]\*$/.test(keyword) ? 'wildcard' : 'spelling';
}

function kindOf(message: string, { word, hit }: Step): MatchKind {
  if (hit.kind !== 'spelling') return hit.kind;
  const written = message.slice(word.start, word.end);
  const isPlain = word.certainty === 1 && !written.includes('ـ') && spellingKey(written).includes(word.spelling);
  return isPlain ? 'spelling' : 'disguised';
}

function shortened(text: string): string {
  return text.length <= LONGEST_QUOTE ? text : `${[...text].slice(0, LONGEST_QUOTE - 1).join('')}…`;
}
