import { DIALECTS, type Dialect } from '../dialect.ts';
import { AttestedWords } from './attested.ts';
import { combineFeatures, isSameAspect, unpackFeatures } from './features.ts';
import { factsOfGuess, type Guess, guessStems } from './guesses.ts';
import { type LexemeFacts, Lexemes } from './lexemes.ts';
import { type MorphologyModel, PROBABILITY_OF_COST, STEM_CATEGORIES, STEM_COLUMNS } from './model.ts';
import { PatternMatcher } from './patterns.ts';
import { isSameReading, type Reading } from './reading.ts';
import { respellings, WrittenWord } from './spelling.ts';
import { Splitter } from './splitter.ts';
import { stemByRules } from './stemmer.ts';

/** How far each dialect trusts the stem counts of the labelled Tunisian messages. */
const LABELLED_SHARE: Partial<Record<Dialect, number>> = { tn: 0.6, dz: 0.15, ma: 0.05 };
const LEAST_LABELLED_SHARE = 0.01;

const MOST_READINGS = 6;
const LEAST_PROBABILITY = 0.01;
/** A split this much lighter than those before it cannot reach the list of readings. */
const NEGLIGIBLE = 0.0005;
/** Weights learned without labels are too sure of themselves, so they are raised to this power. */
const CAUTION = 0.7;
const PARTICLE = STEM_CATEGORIES.indexOf('particle');
const BOUND_HOST = STEM_CATEGORIES.indexOf('boundHost');

/** Splits that differ only in person, gender or number, with the likeliest standing for them all. */
interface Parse {
  weight: number;
  bestWeight: number;
  /** As typed, or respelled. */
  word: WrittenWord;
  /** A lexeme's row, or the guess. */
  source: number | Guess;
  stem: number;
  prefix: number;
  suffix: number;
  start: number;
  end: number;
}

/** Ranks the readings of one word. Each weighs P(stem) · P(prefix) · P(suffix) in the dialect. */
export class WordReader {
  readonly #model: MorphologyModel;
  readonly #splitter: Splitter;
  readonly #patterns: PatternMatcher;
  readonly #lexemes: Lexemes;
  readonly #attested: AttestedWords;
  readonly #clitics: readonly (readonly string[])[];

  constructor(model: MorphologyModel) {
    this.#model = model;
    this.#splitter = new Splitter(model);
    this.#patterns = new PatternMatcher(model.patterns, model.roots);
    this.#lexemes = new Lexemes(model, this.#patterns.roots);
    this.#attested = new AttestedWords(model.attested, this.#lexemes);
    this.#clitics = model.labels.map((label) => (label === '' ? [] : label.split('+')));
  }

  /** The word's probability in running text, by what unlabelled text taught alone. */
  likelihood(folded: string, dialect: Dialect): number {
    const column = DIALECTS.indexOf(dialect);
    const splitter = this.#splitter;
    const { costs } = this.#model.stems;
    splitter.split(folded);
    let total = 0;
    for (let split = 0; split < splitter.count; split++) {
      total += PROBABILITY_OF_COST[costs[splitter.stem[split] * STEM_COLUMNS + column]] * this.#affixes(split, column);
    }
    return total;
  }

  /** Likeliest first. Empty only for a word with no letters or too many. */
  read(word: WrittenWord, dialect: Dialect): Reading[] {
    const parses: Parse[] = [];
    const known = this.#parseByLexicon(word, dialect, 1, parses);
    if (known < doubtfulBelow(word.folded.length)) {
      for (const [letters, share] of known === 0 ? respellings(word.letters) : []) {
        this.#parseByLexicon(new WrittenWord(letters), dialect, share, parses);
      }
      this.#parseByGuessing(word, dialect, parses);
    }
    const readings = this.#readings(parses, dialect);
    this.#attested.update(word, dialect, readings);
    readings.sort((a, b) => b.probability - a.probability);
    let kept = Math.min(readings.length, MOST_READINGS);
    while (kept > 1 && readings[kept - 1].probability < LEAST_PROBABILITY) kept--;
    return readings.slice(0, kept);
  }

  #readings(parses: Parse[], dialect: Dialect): Reading[] {
    let total = 0;
    for (const parse of parses) {
      parse.weight **= CAUTION;
      total += parse.weight;
    }
    const readings: Reading[] = [];
    for (const parse of parses.sort((a, b) => b.weight - a.weight)) {
      if (parse.weight < total * LEAST_PROBABILITY || readings.length === MOST_READINGS) break;
      const reading = this.#reading(parse, dialect, parse.weight / total);
      const same = readings.find((other) => isSameReading(other, reading) && other.root === reading.root);
      if (same) same.probability += reading.probability;
      else readings.push(reading);
    }
    return readings;
  }

  #affixes(split: number, column: number): number {
    const { prefixes, suffixes } = this.#model;
    const splitter = this.#splitter;
    return (
      PROBABILITY_OF_COST[prefixes.costs[splitter.prefix[split] * DIALECTS.length + column]] *
      PROBABILITY_OF_COST[suffixes.costs[splitter.suffix[split] * DIALECTS.length + column]] *
      splitter.affinity[split]
    );
  }

  #parseByLexicon(word: WrittenWord, dialect: Dialect, share: number, parses: Parse[]): number {
    const column = DIALECTS.indexOf(dialect);
    const contentShare = LABELLED_SHARE[dialect] ?? LEAST_LABELLED_SHARE;
    // Function words are where dialects differ most.
    const functionShare = dialect === 'tn' ? contentShare : contentShare / 30;
    const { costs, spelling, lexeme, category } = this.#model.stems;
    const splitter = this.#splitter;
    splitter.split(word.folded);
    let total = 0;
    for (let split = 0; split < splitter.count; split++) {
      const stem = splitter.stem[split];
      const labelledShare = category[stem] >= PARTICLE ? functionShare : contentShare;
      const frequency =
        (1 - labelledShare) * PROBABILITY_OF_COST[costs[stem * STEM_COLUMNS + column]] +
        labelledShare * PROBABILITY_OF_COST[costs[(stem + 1) * STEM_COLUMNS - 1]];
      const weight =
        share * frequency * this.#affixes(split, column) * splitter.spellingFit(split, word, spelling[stem]);
      if (weight > total * NEGLIGIBLE) this.#record(parses, word, split, lexeme[stem], weight);
      total += weight;
    }
    return total;
  }

  #parseByGuessing(word: WrittenWord, dialect: Dialect, parses: Parse[]): void {
    const column = DIALECTS.indexOf(dialect);
    const splitter = this.#splitter;
    const guesses: Guess[] = [];
    splitter.split(word.folded, guessStems(word, this.#patterns, guesses));
    let total = 0;
    for (let split = 0; split < splitter.count; split++) {
      const guess = guesses[splitter.stem[split]];
      const weight = guess.probability * this.#affixes(split, column) * splitter.spellingFit(split, word);
      if (weight > total * NEGLIGIBLE) this.#record(parses, word, split, guess, weight);
      total += weight;
    }
  }

  #record(parses: Parse[], word: WrittenWord, split: number, source: number | Guess, weight: number): void {
    const { prefixes, suffixes } = this.#model;
    const splitter = this.#splitter;
    const prefix = splitter.prefix[split];
    const suffix = splitter.suffix[split];
    let index = 0;
    for (; index < parses.length; index++) {
      const other = parses[index];
      const sameClitics =
        prefixes.clitics[other.prefix] === prefixes.clitics[prefix] &&
        suffixes.clitics[other.suffix] === suffixes.clitics[suffix];
      if (
        other.source === source &&
        sameClitics &&
        isSameAspect(prefixes.features[other.prefix], prefixes.features[prefix])
      )
        break;
    }
    const known: Parse | undefined = index < parses.length ? parses[index] : undefined;
    if (known && known.bestWeight >= weight) {
      known.weight += weight;
      return;
    }
    parses[index] = {
      weight: weight + (known?.weight ?? 0),
      bestWeight: weight,
      word,
      source,
      stem: splitter.stem[split],
      prefix,
      suffix,
      start: splitter.start[split],
      end: splitter.end[split],
    };
  }

  #reading(parse: Parse, dialect: Dialect, probability: number): Reading {
    const { prefixes, stems, suffixes, labels } = this.#model;
    const { word, source, prefix, suffix } = parse;
    const isListed = typeof source === 'number';
    const facts: LexemeFacts = isListed
      ? this.#lexemes.facts(source, dialect)
      : factsOfGuess(source, word, this.#patterns);
    const isBound = isListed && stems.category[parse.stem] === BOUND_HOST;
    const stem = isBound ? facts.lemma : word.letters.slice(parse.start, parse.end);
    const ending = labels[suffixes.inflection[suffix]];
    const inflected =
      labels[prefixes.inflection[prefix]] + stem + (ending === 'ى' && facts.lemma.endsWith('ا') ? 'ا' : ending);
    const stemFeatures = isListed ? stems.features[parse.stem] : 0;
    return {
      segments: this.#clitics[prefixes.clitics[prefix]].concat(inflected, this.#clitics[suffixes.clitics[suffix]]),
      stem: facts.analysedBy === 'stemmer' ? stemByRules(word.folded) : stem,
      lemma: facts.lemma,
      lexeme: facts.lexeme,
      root: facts.root,
      pattern: (isListed && labels[stems.pattern[parse.stem]]) || facts.pattern,
      pos: facts.pos,
      features: unpackFeatures(combineFeatures(prefixes.features[prefix], stemFeatures, suffixes.features[suffix])),
      analysedBy: facts.analysedBy,
      probability,
    };
  }
}

/**
 * A word that the lexicon explains better than this leaves guesses no chance, so none are made. It falls with each
 * letter more slowly than an unknown stem's chance does, since some of a long word's letters may be affixes.
 */
function doubtfulBelow(length: number): number {
  return length < 2 ? Number.MIN_VALUE : 3e-8 * 4 ** -Math.max(0, length - 3);
}
