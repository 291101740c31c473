import type { Match, MatchKind } from '../pipeline/match/types.ts';
import { localize, type Translated } from './locale.ts';
import { inline } from './markdown.ts';

const WORD_LENGTH = 60;
const REASON_LENGTH = 300;

type Reasons = Record<MatchKind, (text: string, reading: string) => string>;

/** The matcher words its own reasons in English. */
const REASONS: Translated<Reasons | undefined> = {
  en: undefined,
  fr: {
    spelling: (text) => `${text} est le mot-clé lui-même`,
    disguised: (text) => `${text} est le mot-clé, déguisé`,
    wildcard: (text) => `${text} correspond au motif`,
    transliteration: (text, reading) => `${text} se lit ${reading}`,
    inflection: (_, reading) => `${reading} est une forme du mot-clé`,
    root: (_, reading) => `${reading} a la même racine que le mot-clé`,
  },
  ar: {
    spelling: (text) => `وردت ${text} كما هي`,
    disguised: (text) => `كُتبت مموَّهة: ${text}`,
    wildcard: (text) => `تطابق ${text} النمط`,
    transliteration: (text, reading) => `تُقرأ ${text} هكذا: ${reading}`,
    inflection: (_, reading) => `وردت بصيغة ${reading}`,
    root: (_, reading) => `تشترك ${reading} معها في الجذر`,
  },
};

/** Why a match was made and how sure it is, as one line of Markdown. */
export function matchReason(
  match: Pick<Match, 'kind' | 'text' | 'reason' | 'confidence'> & { arabic?: string | null },
  locale: string,
): string {
  const worded = localize(REASONS, locale)?.[match.kind];
  const reason = worded?.(inline(match.text, WORD_LENGTH), inline(match.arabic ?? match.text, WORD_LENGTH));
  return `${reason ?? inline(match.reason, REASON_LENGTH)} (${Math.round(match.confidence * 100)}%)`;
}
