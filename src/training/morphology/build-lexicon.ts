import { foldRoot } from '../../pipeline/morphology/roots.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';
import { addRegularStems, readInflections, readMsaDictionary, readRootedWords } from './dictionaries.ts';
import { addStems, classOf, type Lexeme, Lexicon } from './lexicon.ts';
import { readTables, replaceIrregularVerbs } from './listed-words.ts';
import { colourFeminines, likelyPlurals, pluralStems } from './noun-stems.ts';
import { RootFinder } from './root-finder.ts';
import { respelledStems, standardSpellings } from './variants.ts';
import { verbStems } from './verb-stems.ts';

/** The lexicon of the dictionaries and the tables, before any text is read. */
export function buildLexicon(corpus: Corpus): { lexicon: Lexicon; roots: RootFinder } {
  const lexicon = new Lexicon();
  readMsaDictionary(corpus, lexicon);
  const rootedWords = readRootedWords(corpus);
  const roots = new RootFinder(lexicon.lexemes, rootedWords);
  readInflections(corpus, lexicon, roots);
  readTables(lexicon, roots);
  addRootedVerbs(lexicon, rootedWords);
  replaceIrregularVerbs(lexicon);
  for (const lexeme of lexicon.lexemes) {
    if (isMisfiled(lexicon, lexeme)) lexicon.remove(lexeme);
    const listedRoot = rootedWords.get(foldArabic(lexeme.lemma));
    const isSpoken = listedRoot !== undefined && foldRoot(listedRoot) === foldRoot(lexeme.root ?? '');
    if (isSpoken && lexeme.origin === 'dictionary' && lexeme.tag !== 'PROPN') lexeme.origin = 'regional';
  }
  for (const lexeme of lexicon.lexemes) addProposedStems(lexicon, lexeme);
  return { lexicon, roots };
}

/** The paradigms give some function words and inflected forms as nouns, and the dictionary common words as names. */
function isMisfiled(lexicon: Lexicon, { lemma, tag, root, listed, origin }: Lexeme): boolean {
  if (listed.includes(true) || root) return false;
  const homographs = lexicon.homographs(lemma);
  if (tag === 'PROPN') return homographs.some((other) => other.lemma === lemma && other.root && other.tag !== 'VERB');
  if (homographs.some((other) => classOf(other.tag) === 'function')) return true;
  const bare = lemma.replace(/^(ال|ي)|(ات|ين|ها|ك)$/g, '');
  return (
    origin === 'spoken' &&
    bare !== lemma &&
    bare.length > 2 &&
    [bare, `${bare}ة`].some((form) => lexicon.homographs(form).some((other) => other.root))
  );
}

/** Maknuune tags nothing, but it lists a verb's imperfective beside it. */
function addRootedVerbs(lexicon: Lexicon, rootedWords: ReadonlyMap<string, string>): void {
  for (const [word, root] of rootedWords) {
    if (root === '' || word.length < 3 || /^[اي]/.test(word)) continue;
    const lemma = word.replace(/ي$/, 'ى');
    const isVerb = verbStems(lemma, root).some(({ letters, category }) => {
      const ending = category === 'imperfective' ? '' : 'ي';
      return category.startsWith('imperfective') && rootedWords.get(foldArabic(`ي${letters}${ending}`)) === root;
    });
    const isKnown = [lemma, ...standardSpellings(lemma, true)].some((other) => lexicon.find(other, 'verb').length > 0);
    if (isVerb && !isKnown) addRegularStems(lexicon.add(lemma, 'VERB', root, 'dictionary'), false);
  }
}

/** The share of a noun's occurrences that are plural. */
const PLURAL_SHARE = 0.25;

/** Broken plurals by pattern, and spellings by ear. */
export function addProposedStems(lexicon: Lexicon, lexeme: Lexeme): void {
  const { lemma, root, tag, origin } = lexeme;
  if (root && classOf(tag) === 'nominal') {
    const hasPlural = lexeme.stems.some(({ features, tentative }) => features === 'p' && !tentative);
    for (const [plural, chance] of likelyPlurals(lemma, root)) {
      const rivals = lexicon.find(plural, 'nominal');
      if (rivals.some((rival) => rival.origin === 'spoken')) continue;
      const share = PLURAL_SHARE * chance * (hasPlural ? 0.2 : 1) * (rivals.length > 0 ? 0.2 : 1);
      addStems(lexeme, pluralStems(plural, share, chance < 0.3 || hasPlural || rivals.length > 0));
    }
    if (tag === 'ADJ') addStems(lexeme, colourFeminines(lemma, root));
  }
  if (classOf(tag) === 'function') return;
  const respelled = respelledStems(lexeme.stems);
  addStems(
    lexeme,
    origin === 'dictionary' || origin === 'regional'
      ? respelled.map((stem) => ({ ...stem, tentative: true }))
      : respelled,
  );
}
