import type { Analysis, Token } from '../types.ts';
import type { Engine } from './word-reader.ts';

/** An assignment, a call, a command's flag, a member's name, or a line that ends as a statement does. */
const LINE_OF_CODE = /^.*(?:[\w\])] ?[-+:]?= ?[\w"'[{(]|\w\(|\s--?\w|\w\.\w{2,}[.(]|[;{}] *$).*$/gm;
const FENCE = /^```[\w+#-]{1,12}\n|`/g;

/**
 * The message's tokens, with the words inside code marks and typed `@names` analysed too. They pass through the
 * pipeline untouched, yet a reader sees them, so backticks must not hide an insult. Real code is left out.
 */
export function visibleTokens(engine: Engine, { text, tokens, dialect }: Analysis): readonly Token[] {
  if (!/[`@]/.test(text)) return tokens;
  return tokens.flatMap((token) => {
    const inner = token.lang === 'other' ? proseOf(token.text) : undefined;
    if (inner === undefined) return token;
    const words = engine.analyze(inner, { prior: dialect }).tokens;
    const shifted = words.map((word) => ({ ...word, start: word.start + token.start, end: word.end + token.start }));
    if (token.text[0] !== '@') return shifted;
    return [{ text: '@', plain: '@', start: token.start, end: token.start + 1, lang: 'other' }, ...shifted];
  });
}

/** The text with all but its prose blanked, so that offsets still hold. */
function proseOf(text: string): string | undefined {
  const blank = (part: string): string => part.replace(/./g, ' ');
  if (/^@(?!everyone$|here$)\w+$/.test(text)) return ` ${text.slice(1)}`;
  if (text.length < 3 || text[0] !== '`' || !text.endsWith('`')) return undefined;
  return text.replace(FENCE, blank).replace(LINE_OF_CODE, blank);
}
