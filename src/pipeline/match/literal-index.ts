import { ARABIC, after, classAt, INVISIBLE, isLetterOrDigit, MARK, SPACE } from '../text/characters.ts';
import { asLatin, unstyled } from '../text/look-alikes.ts';
import type { Span } from '../types.ts';
import { spellingKey } from './keys.ts';
import type { Pattern } from './pattern.ts';
import { Trie } from './trie.ts';

const SKIN_TONE = /\p{Emoji_Modifier}/u;
const ALREADY_FOLDED = /^(?:[!-~]| (?! ))*$/;

/** Finds keywords that are not words, such as `discord.gg/`, `(x)` and emoji, in the message's characters. */
export class LiteralIndex<Value> {
  readonly #trie = new Trie<Pattern & { value: Value }>();

  add(pattern: Pattern, value: Value): void {
    const { folded } = fold(pattern.text);
    if (folded.trim() !== '') this.#trie.add(folded, { value, ...pattern, text: folded });
  }

  visit(text: string, visit: (value: Value, span: Span) => void): void {
    if (this.#trie.isEmpty) return;
    const { folded, starts, ends } = fold(text);
    const isInsideWord = (index: number): boolean =>
      index > 0 && isLetterOrDigit(classAt(folded, index - 1)) && isLetterOrDigit(classAt(folded, index));
    let start = 0;
    const check = ({ text: wanted, opensLeft, opensRight, value }: Pattern & { value: Value }, end: number): void => {
      if ((!opensLeft && isInsideWord(start)) || (!opensRight && isInsideWord(end))) return;
      if (folded.startsWith(wanted, start))
        visit(value, { start: starts?.[start] ?? start, end: ends?.[end - 1] ?? end });
    };
    for (; start < folded.length; start++) this.#trie.visitFrom(folded, start, check);
  }
}

/** The text without case, styling or repeated blanks, and where each unit came from if any has moved. */
function fold(text: string): { folded: string; starts?: number[]; ends?: number[] } {
  if (ALREADY_FOLDED.test(text)) return { folded: text.toLowerCase() };
  const units: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = after(text, start);
    const character = text.slice(start, end);
    const characterClass = classAt(text, start);
    if (characterClass === INVISIBLE || characterClass === MARK || SKIN_TONE.test(character)) {
      if (ends.length > 0 && units.at(-1) !== ' ') ends[ends.length - 1] = end;
    } else if (characterClass !== SPACE || units.at(-1) !== ' ') {
      for (const unit of foldCharacter(character, characterClass).split('')) {
        units.push(unit);
        starts.push(start);
        ends.push(end);
      }
    }
  }
  return { folded: units.join(''), starts, ends };
}

function foldCharacter(character: string, characterClass: number): string {
  if (characterClass === SPACE) return ' ';
  if (character <= '~') return character.toLowerCase();
  if (/\p{Regional_Indicator}/u.test(character)) return character;
  const plain = unstyled(character);
  return spellingKey(characterClass === ARABIC ? plain : (asLatin(plain) ?? plain));
}
