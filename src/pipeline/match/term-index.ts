import { faithfulness } from './faithfulness.ts';
import type { Pattern } from './pattern.ts';
import { SoundAlikes } from './sound-alike.ts';
import type { Term } from './term.ts';
import { addTo, Trie } from './trie.ts';
import type { MatchKind } from './types.ts';
import type { Word } from './word.ts';
import { EVERYDAY_FREQUENCY, type Reading, senseShare } from './word-reader.ts';

/** The keyword is the word's stem, or the word without clitics, though the analyser gives another lemma. */
const STEM_WEIGHT = 0.6;
/** The word is written as the keyword is, though the analyser takes it for another: بال is also ب and ال. */
const HOMOGRAPH = 0.6;
const FUNCTION_HOMOGRAPH = 0.1;
/** A wildcard would find too much in the more far-fetched guesses at a disguise. */
const LEAST_FOR_PATTERNS = 0.8;
const FOREIGN_FORM = 0.9;
const SOUND_WEIGHT = 0.8;
const SOUND_IN_PHRASE = 0.25;
const AFFIX_FIT = 0.8;
/** A keyword is taken to be at least this frequent, since someone thought it worth watching for. */
const LEAST_KEYWORD_FREQUENCY = 2e-5;
/** How frequent a word is with a given affix, beside the bare word. */
const AFFIXED_SHARE = 0.15;
/** Arabizi does not show a vowel's length, which is all that tells سرق from سراق: a rival of the same root counts less. */
const KIN_RIVALRY = 0.5;
/** A reading of which the transliterator has no doubt counts more. */
const BEYOND_DOUBT = 0.96;
const SURE_RIVALRY = 4;

/** A term found in a word. */
export interface Hit {
  term: Term;
  confidence: number;
  kind: MatchKind;
  arabic?: string;
}

interface Keyed {
  term: Term;
  weight: number;
}

/** Finds the terms that a word matches, by a few lookups however many terms there are. */
export class TermIndex {
  readonly #bySpelling = new Map<string, Hit[]>();
  readonly #byForm = new Map<string, Term[]>();
  readonly #unknownByForm = new Map<string, Term[]>();
  readonly #byLemma = new Map<string, Keyed[]>();
  readonly #byRoot = new Map<string, Term[]>();
  /** By first letter and length, which a mask leaves to be seen. */
  readonly #byShape = new Map<string, Term[]>();
  readonly #patterns = new Trie<Pattern & { term: Term }>();
  readonly #soundAlikes = new SoundAlikes<Term>();
  readonly #soundAlikesInPhrases = new SoundAlikes<Term>();
  readonly #inPhrases = new Set<Term>();

  add(term: Term): void {
    const { spelling, formKeys, rootKey } = term;
    addTo(this.#bySpelling, spelling, { term, confidence: 1, kind: 'spelling' });
    addTo(this.#byShape, shapeOf(spelling), term);
    for (const form of term.inflections)
      addTo(this.#bySpelling, form, { term, confidence: FOREIGN_FORM, kind: 'inflection' });
    for (const form of term.derivations)
      addTo(this.#bySpelling, form, { term, confidence: FOREIGN_FORM, kind: 'root' });
    for (const pattern of term.patterns) this.#patterns.add(pattern.text, { term, ...pattern });
    for (const { key, weight } of term.lemmaKeys) addTo(this.#byLemma, key, { term, weight });
    if (rootKey !== undefined) addTo(this.#byRoot, rootKey, term);
    for (const key of formKeys) {
      addTo(this.#byForm, key, term);
      if (!term.entry?.isKnown) addTo(this.#unknownByForm, key, term);
      if (key.length > 1) this.#soundAlikes.add(key, term);
    }
  }

  /** Lets a term that was added be found by its letters alone, too weakly to match without its neighbours. */
  markAsPartOfPhrase(term: Term): void {
    if (this.#inPhrases.has(term)) return;
    this.#inPhrases.add(term);
    for (const key of term.formKeys) this.#soundAlikesInPhrases.add(key, term);
  }

  /** One hit a term. */
  find(word: Word): Hit[] {
    const hits: Hit[] = [];
    if (word.isMasked) {
      for (const term of this.#byShape.get(shapeOf(word.spelling)) ?? []) {
        if (fitsMask(term.spelling, word.spelling)) hits.push({ term, confidence: 1, kind: 'spelling' });
      }
    }
    this.#addReadings(word.readings, hits);
    if (word.certainty >= LEAST_FOR_PATTERNS) this.#findPatterns(word.spelling, 1, undefined, hits);
    if (word.isInLink) return hits;
    const spelled = this.#bySpelling.get(word.spelling);
    if (spelled) for (const hit of spelled) keepBest(hits, { arabic: arabicOf(word, hit.term), ...hit });
    if (word.soundWeight > 0 && rivalFrequency(word) < EVERYDAY_FREQUENCY) this.#findBySound(word, hits);
    for (const { value: term, fit } of word.soundWeight > 0
      ? this.#soundAlikesInPhrases.find(word.spelling, false)
      : []) {
      keepBest(hits, { term, confidence: SOUND_IN_PHRASE * fit, kind: 'transliteration', arabic: term.arabic });
    }
    return hits;
  }

  /** A second opinion on the transliterator's: the keyword against the word's readings, by frequency alone. */
  #findBySound(word: Word, hits: Hit[]): void {
    const { spelling, readings, soundWeight } = word;
    for (const { value: term, fit, hasAffix, needsVerb } of this.#soundAlikes.find(spelling, readings.length > 0)) {
      if (needsVerb && !term.entry?.mayBeVerb) continue;
      // Two letters fit too much to be trusted with an affix, or with no rival to weigh them against.
      if (term.formKeys[0].length === 2 && (hasAffix || readings.length === 0)) continue;
      const frequency = (LEAST_KEYWORD_FREQUENCY + (term.entry?.frequency ?? 0)) * (hasAffix ? AFFIXED_SHARE : 1);
      const share = frequency / (frequency + rivalFrequency(word, term));
      const confidence = SOUND_WEIGHT * soundWeight * fit * share * (hasAffix ? AFFIX_FIT : 1);
      keepBest(hits, { term, confidence, kind: hasAffix ? 'inflection' : 'transliteration', arabic: term.arabic });
    }
  }

  /** One dialect's readings exclude each other, so what they give a term adds up. Another's are a second opinion. */
  #addReadings(readings: readonly Reading[], hits: Hit[]): void {
    const inOtherDialect: Hit[] = [];
    for (const reading of readings) {
      this.#addReading(reading, reading.entry.dialect === readings[0].entry.dialect ? hits : inOtherDialect);
    }
    for (const hit of inOtherDialect) keepBest(hits, hit);
  }

  #addReading(reading: Reading, total: Hit[]): void {
    const { entry, probability } = reading;
    const { arabic } = entry;
    const hits: Hit[] = [];
    const relatives: Hit[] = [];
    for (const sense of entry.senses) {
      const { key, stemKey, rootKey } = sense;
      const confidence = probability * senseShare(sense, reading);
      const sameLemma = this.#byLemma.get(key);
      if (sameLemma) {
        for (const { term, weight } of sameLemma) {
          addUp(hits, { term, confidence: confidence * weight, kind: 'inflection', arabic });
        }
      }
      const sameStem = stemKey === key ? undefined : this.#unknownByForm.get(stemKey);
      if (sameStem) {
        for (const term of sameStem)
          addUp(hits, { term, confidence: confidence * STEM_WEIGHT, kind: 'inflection', arabic });
      }
      const sameRoot = rootKey === undefined ? undefined : this.#byRoot.get(rootKey);
      if (sameRoot) for (const term of sameRoot) addUp(relatives, { term, confidence, kind: 'root', arabic });
    }
    for (const key of entry.bareKeys) {
      for (const term of this.#byForm.get(key) ?? []) {
        keepBest(hits, { term, confidence: probability * STEM_WEIGHT, kind: 'inflection', arabic });
      }
    }
    const sameForm = this.#byForm.get(entry.key);
    for (const term of sameForm ?? []) {
      const asLemma = hits.find((hit) => hit.term === term)?.confidence ?? 0;
      const doubt =
        term.sense?.isFunctionWord !== false ? 1 : entry.senses[0].isFunctionWord ? FUNCTION_HOMOGRAPH : HOMOGRAPH;
      keepBest(hits, {
        term,
        confidence: asLemma + doubt * Math.max(0, probability - asLemma),
        kind: 'transliteration',
        arabic,
      });
    }
    for (const relative of relatives) {
      const closer = hits.find(({ term }) => term === relative.term);
      if (!closer || closer.confidence < relative.confidence / 2) keepBest(hits, relative);
    }
    this.#findPatterns(entry.key, probability, arabic, hits);
    for (const hit of hits) addUp(total, hit);
  }

  #findPatterns(text: string, confidence: number, arabic: string | undefined, hits: Hit[]): void {
    if (this.#patterns.isEmpty) return;
    let start = 0;
    const visit = ({ term, text: wanted, opensLeft, opensRight }: Pattern & { term: Term }, end: number): void => {
      if ((start > 0 && !opensLeft) || (end < text.length && !opensRight) || !text.startsWith(wanted, start)) return;
      keepBest(hits, { term, confidence, kind: 'wildcard', arabic });
    };
    for (; start < text.length; start++) this.#patterns.visitFrom(text, start, visit);
  }
}

/** How frequent the word's readings are, as rivals to a keyword that its letters fit. */
function rivalFrequency({ spelling, readings, rivals = readings, soundWeight }: Word, term?: Term): number {
  const root = term?.sense?.rootKey;
  let total = 0;
  let frequency = 0;
  for (const { entry, probability } of rivals) {
    const isKin = root !== undefined && entry.senses[0].rootKey === root;
    const rivalry = probability >= BEYOND_DOUBT ? SURE_RIVALRY : isKin ? KIN_RIVALRY : 1;
    total += probability;
    frequency += probability * entry.frequency * faithfulness(spelling, entry.key) * rivalry;
  }
  return frequency / Math.max(total, soundWeight);
}

function shapeOf(spelling: string): string {
  return spelling[0] + spelling.length;
}

function fitsMask(spelling: string, masked: string): boolean {
  return masked.split('').every((letter, index) => letter === '*' || letter === spelling[index]);
}

function arabicOf(word: Word, term: Term): string | undefined {
  return term.arabic === undefined ? undefined : (word.readings[0]?.entry.arabic ?? term.arabic);
}

/** A later hit wins a tie, as the plainer explanation. */
function keepBest(hits: Hit[], hit: Hit): void {
  const index = hits.findIndex(({ term }) => term === hit.term);
  if (index < 0) hits.push(hit);
  else if (hit.confidence >= hits[index].confidence - 1e-9) hits[index] = hit;
}

function addUp(hits: Hit[], hit: Hit): void {
  const index = hits.findIndex(({ term }) => term === hit.term);
  if (index < 0) hits.push(hit);
  else {
    const stronger = hit.confidence > hits[index].confidence ? hit : hits[index];
    hits[index] = { ...stronger, confidence: Math.min(1, hit.confidence + hits[index].confidence) };
  }
}
