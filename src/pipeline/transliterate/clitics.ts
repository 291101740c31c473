import { letterCodeAt } from './arabic-letters.ts';
import { type Lexicon, OFF_TRIE, TRIE_ROOT } from './lexicon.ts';

const OPENINGS = /^(و?)(ما|[بفلع]?ال|[بفل]?)/;
const ENDING = /(?:ل?(?:ها|هم|كم|نا|ني|[يكه]))?ش?$/;

/** The ids of the known words that are left when clitics come off a key's ends. */
export function hostWords(lexicon: Lexicon, key: string): number[] {
  const [opening, conjunction] = OPENINGS.exec(key) ?? ['', ''];
  const firstEnd = key.search(ENDING);
  const hosts: number[] = [];
  for (const start of new Set([0, conjunction.length, opening.length])) {
    let node = TRIE_ROOT;
    for (let end = start + 1; end <= key.length; end++) {
      node = lexicon.child(node, letterCodeAt(key, end - 1));
      if (node === OFF_TRIE) break;
      if (end < firstEnd || end - start < 3 || end - start === key.length) continue;
      const word = lexicon.wordAt(node);
      if (word !== OFF_TRIE) hosts.push(word);
    }
  }
  return hosts;
}
