import { plainWord } from './plain-word.ts';
import type { TextToken } from './tokenize.ts';

const LONGEST_GAP = 5;
/** Letters that are words by themselves, as in `y a t il` and `w f l`. */
const ONE_LETTER_WORDS = /^(?:[aàiyuowflbtmn3]{3}|[وفبلع]{3})$/i;

/** Makes one word of `k a l b` and of `k.a.l.b`. */
export function joinSpacedLetters(text: string, tokens: TextToken[]): TextToken[] {
  const joined: TextToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const run = isLetter(tokens[index]) ? evenlySpacedRun(text, tokens, index) : undefined;
    const word =
      run && run.length >= 3
        ? wordOf(
            text,
            run.map((position) => tokens[position]),
          )
        : undefined;
    const last = run && run.length >= 3 ? run[run.length - 1] : index;
    if (word) joined.push(word);
    else for (let position = index; position <= last; position++) joined.push(tokens[position]);
    index = last;
  }
  return joined;
}

function isLetter(token: TextToken | undefined): boolean {
  if (token?.plain.length !== 1) return false;
  return token.kind === 'other' ? token.detail === 'number' : token.kind !== 'foreign';
}

function evenlySpacedRun(text: string, tokens: readonly TextToken[], first: number): number[] {
  const run = [first];
  let spacing: number | undefined;
  for (let last = first; ; ) {
    const next = tokens[last + 1]?.detail === 'symbols' ? last + 2 : last + 1;
    if (!isLetter(tokens[next]) || tokens[next].start - tokens[last].end > LONGEST_GAP) return run;
    const gap = text.slice(tokens[last].end, tokens[next].start);
    const spaces = gap.length - gap.replace(/\s/g, '').length;
    // In `a k.a.l.b` the k belongs with the letters that it is closer to.
    if (spacing !== undefined && spaces !== spacing) return spaces < spacing ? run.slice(0, -1) : run;
    if (/[,،=+]/.test(gap) && spaces > 0) return run;
    spacing = spaces;
    run.push(next);
    last = next;
  }
}

function wordOf(text: string, letters: readonly TextToken[]): TextToken | undefined {
  const kinds = letters.map(({ kind }) => kind).filter((kind) => kind !== 'other');
  const [kind] = kinds;
  if (kinds.length * 2 <= letters.length || kinds.some((other) => other !== kind)) return undefined;
  const { start } = letters[0];
  const { end } = letters[letters.length - 1];
  const spelled = letters.map(({ plain }) => plain).join('');
  if (ONE_LETTER_WORDS.test(spelled) && /\s/.test(text.slice(start, end))) return undefined;
  return { text: text.slice(start, end), start, end, plain: plainWord(spelled, kind), kind };
}
