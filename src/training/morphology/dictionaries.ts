import type { Tag } from '../../pipeline/morphology/model.ts';
import { bareLetters } from '../../pipeline/morphology/spelling.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import { addStems, classOf, type Lexeme, type Lexicon, type Origin, type Stem } from './lexicon.ts';
import { nounStems, pluralStems } from './noun-stems.ts';
import type { RootFinder } from './root-finder.ts';
import { locateRadicals } from './templates.ts';
import { standardSpellings } from './variants.ts';
import { type Vowels, verbStems } from './verb-stems.ts';

const MSA_TAGS: Record<string, Tag> = {
  verb: 'VERB',
  noun: 'NOUN',
  noun_quant: 'NOUN',
  noun_num: 'NUM',
  noun_prop: 'PROPN',
  adj: 'ADJ',
  adj_comp: 'ADJ',
  adj_num: 'ADJ',
};
const UNIMORPH_TAGS: Record<string, Tag> = { V: 'VERB', N: 'NOUN', ADJ: 'ADJ' };
const VOWEL_OF_MARK: Record<string, string> = { '\u064e': 'a', '\u064f': 'u', '\u0650': 'i' };
const VOWEL_OF_LETTER: Record<string, string> = { ا: 'a', ى: 'a', و: 'u', ي: 'i' };

/** A word as lemmas are written, or '' if it is not one Arabic word. */
export function plainLemma(written: string): string {
  const letters = bareLetters(written).replaceAll('ٱ', 'ا');
  return /^[\u0621-\u06d3]+$/.test(letters) ? letters : '';
}

export function regularStems(
  { lemma, root, tag }: Pick<Lexeme, 'lemma' | 'root' | 'tag'>,
  isGendered: boolean,
  vowels?: Vowels,
): Stem[] {
  if (tag === 'VERB') return verbStems(lemma, root, vowels);
  return tag === 'PROPN' ? [{ letters: lemma, category: 'name', share: 1 }] : nounStems(lemma, root, isGendered);
}

export function addRegularStems(lexeme: Lexeme, isGendered: boolean, vowels?: Vowels): void {
  addStems(lexeme, regularStems(lexeme, isGendered, vowels));
  if (lexeme.stems.some(({ category }) => category === 'gendered')) {
    lexeme.stems = lexeme.stems.filter(({ category }) => category !== 'noun');
  }
}

export function readMsaDictionary(corpus: Corpus, lexicon: Lexicon): void {
  const rows = corpus.rows('lemmas.msa', ['lemma', 'pos', 'root']);
  const adjectives = new Set(rows.filter(({ pos }) => pos === 'adj').map(({ lemma }) => lemma));
  for (const row of rows) {
    const [vowelled, marks = ''] = row.lemma.split('-');
    const lemma = plainLemma(vowelled);
    // A few verbal nouns are tagged as verbs.
    const tag = row.pos === 'verb' && lemma.endsWith('ة') ? 'NOUN' : MSA_TAGS[row.pos];
    if (!tag || lemma.length < 2) continue;
    const root = tag === 'PROPN' || !/^[\u0621-\u064a]{3,5}$/.test(row.root) ? undefined : row.root;
    const known = lexicon
      .find(lemma, classOf(tag), root ?? '')
      .find((other) => tag === 'VERB' || other.lemma === lemma);
    const lexeme = known ?? lexicon.add(lemma, tag, root, 'dictionary');
    // Most adjectives are listed as nouns too. A noun with other vowels is the commoner word: عِقاب, not عَقّاب.
    if (tag === 'NOUN') lexeme.tag = adjectives.has(row.lemma) ? (known?.tag ?? 'ADJ') : 'NOUN';
    addRegularStems(lexeme, tag === 'ADJ', [...marks].map((mark) => VOWEL_OF_MARK[mark] ?? '').join(''));
  }
}

/** The lexemes that a dialect's lemma names: known ones, under its own spelling or the standard one, or a new one. */
export function resolveLemma(lexicon: Lexicon, roots: RootFinder, lemma: string, tag: Tag, origin: Origin): Lexeme[] {
  for (const spelling of [lemma, ...standardSpellings(lemma, tag === 'VERB')]) {
    const known = lexicon.find(spelling, classOf(tag));
    // سال and سأل fold alike.
    const exact = known.filter((lexeme) => lexeme.lemma === spelling);
    if (known.length > 0) return exact.length > 0 ? exact : known;
  }
  const cited = tag === 'VERB' && lemma.length > 4 ? lemma.replace(/^ات/, 'ت') : lemma;
  const lexeme = lexicon.add(cited, tag, tag === 'PROPN' ? undefined : roots.find(cited, tag === 'VERB'), origin);
  addRegularStems(lexeme, tag === 'ADJ');
  return [lexeme];
}

/** UniMorph's Gulf and Egyptian paradigms say which words are spoken, and give plurals and imperfective vowels. */
export function readInflections(corpus: Corpus, lexicon: Lexicon, roots: RootFinder): void {
  for (const name of ['inflections.gulf', 'inflections.eg']) {
    const resolved = new Map<string, Lexeme[]>();
    for (const row of corpus.rows(name, ['lemma', 'form', 'features'])) {
      const features = row.features.split(';');
      const [lemma, form, tag] = [plainLemma(row.lemma), plainLemma(row.form), UNIMORPH_TAGS[features[0]]];
      if (!tag || lemma.length < 2 || form === '') continue;
      const lexemes = resolved.get(tag + lemma) ?? resolveLemma(lexicon, roots, lemma, tag, 'spoken');
      resolved.set(tag + lemma, lexemes);
      for (const lexeme of lexemes) {
        if (lexeme.origin === 'dictionary') lexeme.origin = 'spoken';
        if (row.features === 'V;IPFV;MASC;SG;3') learnVowel(lexeme, form);
        else if (features.includes('INDF')) learnNominalForm(lexeme, lemma, form, features);
      }
    }
  }
}

function learnVowel(lexeme: Lexeme, imperfective: string): void {
  const vowel = VOWEL_OF_LETTER[imperfective.at(/[اىي]$/.test(lexeme.lemma) ? -1 : -2) ?? ''];
  if (vowel && lexeme.lemma.length === 3) addStems(lexeme, verbStems(lexeme.lemma, lexeme.root, vowel));
}

function learnNominalForm(lexeme: Lexeme, lemma: string, form: string, features: readonly string[]): void {
  if (features.includes('PL') && isIrregularForm(lexeme.root, lemma, form)) addStems(lexeme, pluralStems(form, 0.25));
  if (features[0] === 'ADJ' && lexeme.tag === 'NOUN' && form === `${lemma}ة`) addRegularStems(lexeme, true);
}

export function isIrregularForm(root: string | undefined, lemma: string, form: string): boolean {
  const singular = foldArabic(lemma).replace(/ه$/, '');
  const folded = foldArabic(form);
  const isSound = folded.startsWith(singular) && /^(ه|ي?ن|ي?ين|ون|ات|تين|ا)?$/.test(folded.slice(singular.length));
  return !isSound && form.length > 2 && (!root || locateRadicals(form, root) !== undefined);
}

/** Maknuune's Palestinian words, folded, each with its root: '' for a loan. */
export function readRootedWords(corpus: Corpus): Map<string, string> {
  const roots = new Map<string, string>();
  for (const { word, root } of corpus.rows('pronunciations.lev', ['word', 'root'])) {
    const folded = foldArabic(plainLemma(word));
    if (folded !== '' && !roots.has(folded)) roots.set(folded, /^[\u0621-\u064a]{3,4}$/.test(root) ? root : '');
  }
  return roots;
}
