import { Crf } from '../crf/crf.ts';
import type { Observation } from '../crf/model.ts';
import type { Dialect } from '../dialect.ts';
import { attachClitics } from './clitics.ts';
import { commonWordIpa } from './common-words.ts';
import { readingsElsewhere } from './evidence.ts';
import { observeUnvowelled, observeVowelled } from './features.ts';
import { respellIrregular } from './irregular-words.ts';
import { bareWord, isVowelled, type Letter } from './letters.ts';
import type { Lexicons, PhoneticsModel } from './model.ts';
import { fromIpa, LABELS, labelOf, type Segment, toIpa, toSegment } from './segment.ts';
import { findStem, type Stem } from './stems.ts';
import { applyWordRules, shortenAdjective } from './word-rules.ts';

export function decodeLabels(crf: Crf, observations: readonly Observation[]): string[] {
  return crf.decode(observations).map((label) => LABELS[label]);
}

/** The statistical converter: it supplies the vowels that are not written, and knows where speech departs from the marks. */
export class Converter {
  readonly #lexicons: Lexicons;
  readonly #vowelled: Crf;
  readonly #unvowelled: Crf;

  constructor({ lexicons, vowelled, unvowelled }: PhoneticsModel) {
    this.#lexicons = lexicons;
    this.#vowelled = new Crf(vowelled);
    this.#unvowelled = new Crf(unvowelled);
  }

  convert(letters: readonly Letter[], dialect: Dialect): Segment[] {
    const irregular = respellIrregular(letters);
    if (isVowelled(letters)) return irregular ? applyWordRules(irregular, dialect) : this.#readMarks(letters, dialect);
    if (irregular && !commonWordIpa(bareWord(letters), dialect)) return applyWordRules(irregular, dialect);
    const stem = findStem(this.#lexicons, letters, dialect);
    const word = attachClitics(stem.split, this.#readStem(stem, dialect), dialect);
    obeyEnding(word, letters, dialect);
    return word;
  }

  #readMarks(letters: readonly Letter[], dialect: Dialect): Segment[] {
    const ruled = applyWordRules(letters, dialect);
    const labels = decodeLabels(this.#vowelled, observeVowelled(letters, ruled.map(labelOf), dialect));
    // No label holds a consonant's tanwin, and there is no doubt about how that is read.
    return ruled.map((rule, index) => (rule.coda ? rule : toSegment(rule.letter, labels[index], dialect)));
  }

  #readStem({ split: { stem }, query, ipa, labels: known }: Stem, dialect: Dialect): Segment[] {
    if (ipa) return fromIpa(ipa, dialect);
    const labels =
      known ?? decodeLabels(this.#unvowelled, observeUnvowelled(query, readingsElsewhere(this.#lexicons, query)));
    const listed = bareWord(query.letters);
    if (listed[0] !== stem[0]) labels[0] = personLabel(stem[0], labels[0], dialect);
    if (dialect !== 'msa') shortenAdjective(listed, labels);
    const last = labels.length - 1;
    if (listed[last] === 'ة' && stem[last] === 'ت' && !labels[last].startsWith('C')) {
      if (/^C+$/.test(labels[last - 1])) labels[last - 1] += dialect === 'msa' ? 'a' : 'i';
      labels[last] = 'C';
    }
    // Tunisian lends its readings to the rest of the Maghreb, but not its e for a long a.
    const keepsAlef = dialect === 'dz' || dialect === 'ma';
    return labels.map((label, index) =>
      toSegment(stem[index], keepsAlef && stem[index] === 'ا' && label === 'eː' ? 'aː' : label, dialect),
    );
  }
}

/** How a letter is read that stands in the place of the imperfect's ي. */
function personLabel(letter: string, listed: string, dialect: Dialect): string {
  if ('تن'.includes(letter)) return listed.startsWith('C') ? listed : 'C';
  return dialect === 'msa' && listed === 'Cu' ? listed : 'Ca';
}

/** A case ending or a tanwin is written on a word that has no other mark. */
function obeyEnding(word: Segment[], letters: readonly Letter[], dialect: Dialect): void {
  if (!letters.at(-1)?.vowel && !letters.at(-2)?.tanwin) return;
  const ruled = applyWordRules(letters, dialect);
  const { letter, consonant, vowel, coda } = ruled[ruled.length - 1];
  const last = word[word.length - 1];
  if (coda && letter === 'ا' && toIpa(word).endsWith('an')) return;
  if (letter === 'ة' && consonant && !last.consonant) {
    last.vowel = 'a';
    word.push({ letter, consonant, doubled: false, vowel, coda });
  } else if (vowel && (last.consonant || !consonant)) {
    if (!last.consonant && word.length > 1) Object.assign(word[word.length - 2], { vowel: '', coda: '' });
    Object.assign(last, { vowel, coda });
  }
}
