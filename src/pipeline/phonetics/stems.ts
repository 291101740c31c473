import type { Dialect } from '../dialect.ts';
import { endsInArticle, type Split, splitClitics } from './clitics.ts';
import { commonWordIpa } from './common-words.ts';
import { lookUp } from './lexicon.ts';
import { type Lexicons, type Variety, varietyOf } from './model.ts';

export interface Stem {
  split: Split;
  /** The stem as a dictionary lists it, letter for letter. */
  entry: string;
}

const SISTERS: Record<Variety, Variety | undefined> = {
  msa: undefined,
  lev: 'eg',
  eg: 'lev',
  gulf: 'lev',
  tn: 'ma',
  ma: 'tn',
};

/** How Standard Arabic and the nearest dialect read the word: evidence for the CRF. */
export function readingsElsewhere(lexicons: Lexicons, variety: Variety, word: string): (string[] | undefined)[] {
  const sister = SISTERS[variety];
  return [lookUp(lexicons.lemmas, word), sister && lookUp(lexicons[sister], word)];
}

// A reading costs about one for each letter that is taken off as a clitic, and these besides.
const ARTICLE_COST = 0.6;
const SHORT_STEM_COST = 0.8;
const BORROWED_COST = 0.7;
const OTHER_PERSON_COST = 0.5;

/** The known stem that explains the word most cheaply. Failing that, takes off the clitics that are seldom anything else. */
export function findStem(lexicons: Lexicons, word: string, dialect: Dialect): Stem {
  const splits = splitClitics(word, dialect);
  let best: Stem | undefined;
  let lowest = Number.POSITIVE_INFINITY;
  for (const split of splits) {
    const cost = splitCost(split, word);
    if (cost >= lowest) continue;
    if (commonWordIpa(split.stem, dialect) && (split.stem.length > 2 || split.suffix.written.length !== 1)) {
      [best, lowest] = [{ split, entry: split.stem }, cost];
      continue;
    }
    for (const entry of dictionaryForms(split, dialect)) {
      const isOtherPerson = entry[0] === 'ي' && split.stem[0] !== 'ي';
      const total = cost + entryCost(lexicons, entry, dialect) + (isOtherPerson ? OTHER_PERSON_COST : 0);
      if (total < lowest) [best, lowest] = [{ split, entry }, total];
    }
  }
  const split = splits.findLast((candidate) => isSafeWithoutStem(candidate, dialect)) ?? splits[0];
  return best ?? { split, entry: split.stem };
}

function splitCost({ prefix, stem, suffix }: Split, word: string): number {
  const prefixCost = endsInArticle(prefix) ? ARTICLE_COST + (prefix.written.length - 2) / 4 : prefix.written.length;
  return prefixCost + Math.sqrt(suffix.written.length) + (stem.length < 3 && stem !== word ? SHORT_STEM_COST : 0);
}

function entryCost(lexicons: Lexicons, entry: string, dialect: Dialect): number {
  const variety = varietyOf(dialect);
  if (lookUp(lexicons[variety], entry)) return 0;
  if (!readingsElsewhere(lexicons, variety, entry).some(Boolean)) return Number.POSITIVE_INFINITY;
  return dialect === 'msa' ? 0 : BORROWED_COST;
}

function isSafeWithoutStem({ prefix, stem, suffix }: Split, dialect: Dialect): boolean {
  const isConjunction = dialect !== 'msa' && prefix.written === 'و' && stem.length > 3;
  const hasSafePrefix = prefix.written === '' || endsInArticle(prefix) || isConjunction;
  const hasSafeSuffix = suffix.written === '' || (dialect !== 'msa' && /^ل?(?:ها|هم|كم|نا)$|^لك$/.test(suffix.written));
  return stem.length > 2 && hasSafePrefix && hasSafeSuffix;
}

/** Undoes what chat and inflection do to a stem's first and last letters. */
function dictionaryForms({ prefix, stem, suffix }: Split, dialect: Dialect): string[] {
  const [body, last] = [stem.slice(0, -1), stem.at(-1)];
  let forms = [stem];
  if (suffix.written !== '' && last === 'ت') forms.push(`${body}ة`);
  else if (suffix.written !== '' && last === 'ا') forms.push(`${body}ى`);
  else if (last === 'ى') forms.push(`${body}ي`);
  else if (suffix.written === '' && last === 'ه') forms = dialect === 'msa' ? [stem] : [`${body}ة`, stem];
  const starts = [stem[0]];
  if (stem[0] === 'ا') starts.push('أ', 'إ', 'آ');
  // Dictionaries list the imperfect with ي alone.
  if (
    !endsInArticle(prefix) &&
    stem.length > 2 &&
    (dialect === 'lev' || dialect === 'eg' ? 'تناأب' : 'تناأ').includes(stem[0])
  )
    starts.push('ي');
  return starts.flatMap((start) => forms.map((form) => start + form.slice(1)));
}
