import { type Dialect, isMaghrebi } from '../dialect.ts';
import { endsInArticle, type Split, splitClitics, suggestedClass } from './clitics.ts';
import { commonWordIpa } from './common-words.ts';
import { isOtherClass, type Query, readingsElsewhere, readingsIn } from './evidence.ts';
import { bareWord, type Letter } from './letters.ts';
import type { Entry } from './lexicon.ts';
import { type Lexicons, varietyOf } from './model.ts';

export interface Stem {
  split: Split;
  /** The stem as a dictionary lists it, letter for letter. */
  query: Query;
  /** Its sounds, if it is one of the common words. */
  ipa?: string;
  /** Its labels, if a lexicon settles them. */
  labels?: string[];
}

// A reading costs about one for each letter that is taken off as a clitic, and these besides.
const ARTICLE_COST = 0.6;
const SHORT_STEM_COST = 0.6;
const BORROWED_COST = 0.7;
const OTHER_PERSON_COST = 0.5;
const OTHER_ENDING_COST = 0.4;
const OTHER_CLASS_COST = 1.8;
const RARITY_COST = 0.3;
const STANDARD_COST = 0.6;
const COMMON_WORD_COST = 0.3;
const COMMONEST = 7;
/** A word this common is said much alike in the sister dialects. */
const WELL_KNOWN = 3;

/** The known stem that explains the word most cheaply. */
export function findStem(lexicons: Lexicons, letters: readonly Letter[], dialect: Dialect): Stem {
  const word = bareWord(letters);
  const splits = splitClitics(word, dialect);
  let best: Stem | undefined;
  let lowest = Number.POSITIVE_INFINITY;
  const offer = (stem: Stem, cost: number): void => {
    if (cost < lowest) [best, lowest] = [stem, cost];
  };
  for (const split of splits) {
    const cost = splitCost(split, word);
    if (cost >= lowest) continue;
    const written = queryOf(letters, split, dialect);
    const ipa = commonWordIpa(split.stem, dialect);
    if (ipa && takesClitics(split) && agreesWithMarks(written, ipa)) {
      offer({ split, query: written, ipa }, cost === 0 ? 0 : cost + COMMON_WORD_COST);
    }
    for (const query of dictionaryForms(written, split)) {
      const formCost = cost + respellingCost(query, split);
      for (const { labels, cost } of listings(lexicons, query)) offer({ split, query, labels }, formCost + cost);
    }
  }
  return best ?? unknownStem(letters, splits, dialect);
}

/** What the lexicons say of a stem. One without labels only vouches for it, and leaves the reading to the CRF. */
function* listings(lexicons: Lexicons, query: Query): Iterable<{ labels?: string[]; cost: number }> {
  const [own] = readingsIn(lexicons[varietyOf(query.dialect)], query);
  if (own) yield { labels: own.labels, cost: entryCost(own, query) };
  if (own && !isOtherClass(own, query.wordClass)) return;
  const [standard, , sister] = readingsElsewhere(lexicons, query);
  if (sister) {
    const labels = sister.commonness >= WELL_KNOWN ? sister.labels : undefined;
    yield { labels, cost: BORROWED_COST + entryCost(sister, query) };
  }
  if (standard && query.dialect !== 'msa') {
    yield { cost: BORROWED_COST + entryCost(standard, query) + (sister ? STANDARD_COST : 0) };
  } else if (standard) {
    // The CRF learns Standard Arabic from dictionary forms, so it knows less of the imperfect than the entry does.
    const isImperfect = standard.wordClass === 'verb' && query.letters[0].char === 'ي';
    yield { labels: isImperfect ? standard.labels : undefined, cost: entryCost(standard, query) };
  }
}

/** Takes off the clitics that are seldom anything else, and reads a last letter as chat mostly means it. */
function unknownStem(letters: readonly Letter[], splits: readonly Split[], dialect: Dialect): Stem {
  const split = splits.findLast((candidate) => isSafeWithoutStem(candidate, dialect)) ?? splits[0];
  const [written, respelled = written] = dictionaryForms(queryOf(letters, split, dialect), split);
  const { char } = letters[letters.length - 1];
  const isChatEnding = char === 'ه' ? dialect !== 'msa' : char === 'ى' && dialect === 'eg';
  return { split, query: isChatEnding ? respelled : written };
}

function queryOf(word: readonly Letter[], split: Split, dialect: Dialect): Query {
  const start = split.prefix.written.length;
  const letters = word.slice(start, start + split.stem.length);
  // A shadda on the first letter is the article's doing.
  letters[0] = { ...letters[0], shadda: false };
  return { letters, wordClass: suggestedClass(split, dialect), dialect };
}

/** Two letters and a suffix of one are more often a root, and the common words are not conjugated. */
function takesClitics({ stem, suffix }: Split): boolean {
  if (suffix.written === '') return true;
  return (stem.length > 2 || suffix.written.length > 1) && !suffix.written.startsWith('ت') && !/[هة]$/.test(stem);
}

function agreesWithMarks({ letters }: Query, ipa: string): boolean {
  const isDoubled = /(.ˤ?)\1/.test(ipa);
  // The last letter's vowel is an ending, which any word may have.
  const hasOtherVowel = letters.slice(0, -1).some(({ vowel }) => !ipa.includes(vowel));
  return !hasOtherVowel && (isDoubled || !letters.some(({ shadda }) => shadda));
}

function splitCost({ prefix, stem, suffix }: Split, word: string): number {
  const prefixCost = endsInArticle(prefix) ? ARTICLE_COST + (prefix.written.length - 2) / 4 : prefix.written.length;
  return prefixCost + Math.sqrt(suffix.written.length) + (stem.length < 3 && stem !== word ? SHORT_STEM_COST : 0);
}

function respellingCost({ letters }: Query, { stem }: Split): number {
  const last = letters[letters.length - 1].char;
  return (
    (letters[0].char === stem[0] ? 0 : OTHER_PERSON_COST) +
    ('ىي'.includes(last) && last !== stem.at(-1) ? OTHER_ENDING_COST : 0)
  );
}

function entryCost(entry: Entry, { wordClass }: Query): number {
  const rarity = Math.max(0.1, COMMONEST - entry.commonness);
  return RARITY_COST * rarity + (isOtherClass(entry, wordClass) ? OTHER_CLASS_COST : 0);
}

function isSafeWithoutStem({ prefix, stem, suffix }: Split, dialect: Dialect): boolean {
  const isConjunction = dialect !== 'msa' && prefix.written === 'و' && stem.length > 3;
  const hasSafePrefix = prefix.written === '' || endsInArticle(prefix) || isConjunction;
  const hasSafeSuffix = suffix.written === '' || (dialect !== 'msa' && /^ل?(?:ها|هم|كم|نا)$|^لك$/.test(suffix.written));
  return stem.length > 2 && hasSafePrefix && hasSafeSuffix;
}

/** The letters that stand in the place of the imperfect's ي: the other persons, and the tense markers of "I". */
function personLetters(dialect: Dialect): string {
  if (isMaghrebi(dialect)) return 'تن';
  return dialect === 'msa' ? 'تناأ' : dialect === 'eg' ? 'تناأبهح' : 'تناأب';
}

/** What a dictionary may have for a stem's last letter. Chat writes ه for ة, and in Egypt ى and ي for each other. */
function otherEndings(last: string, hasSuffix: boolean, dialect: Dialect): string {
  if (hasSuffix) return last === 'ت' ? 'ة' : last === 'ا' ? 'ى' : '';
  if (last === 'ى') return 'ي';
  if (dialect === 'msa') return '';
  return last === 'ه' ? 'ة' : last === 'ا' || (last === 'ي' && dialect === 'eg') ? 'ى' : '';
}

/** Undoes what inflection does to a stem's first and last letters. */
function dictionaryForms(written: Query, { prefix, stem, suffix }: Split): Query[] {
  const last = stem.length - 1;
  const replaced = (query: Query, index: number, char: string, wordClass = query.wordClass): Query => ({
    ...query,
    letters: query.letters.with(index, { ...query.letters[index], char }),
    wordClass,
  });
  const endings = otherEndings(stem[last], suffix.written !== '', written.dialect);
  const forms = [
    written,
    ...Array.from(endings, (char) => replaced(written, last, char, char === 'ة' ? 'noun' : undefined)),
  ];
  // Dictionaries list the imperfect with ي alone.
  if (endsInArticle(prefix) || stem.length < 3 || !personLetters(written.dialect).includes(stem[0])) return forms;
  const verbs = forms.filter(({ wordClass }) => wordClass !== 'noun');
  return [...forms, ...verbs.map((form) => replaced(form, 0, 'ي', 'verb'))];
}
