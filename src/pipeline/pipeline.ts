import { Detector } from './detect/detector.ts';
import type { DetectorModel } from './detect/model.ts';
import { explainKeyword } from './match/explain.ts';
import { compileMatcher } from './match/matcher.ts';
import { createSearchIndexer } from './match/search-index.ts';
import type { KeywordExplanation, KeywordRule, Matcher, MatcherOptions, SearchIndexer } from './match/types.ts';
import { WordReader } from './match/word-reader.ts';
import { Analyser } from './morphology/analyser.ts';
import type { MorphologyModel } from './morphology/model.ts';
import type { PhoneticsModel } from './phonetics/model.ts';
import { Phonetizer } from './phonetics/phonetizer.ts';
import type { PhonetizeOptions, Pronunciation } from './phonetics/types.ts';
import { type TextToken, tokenize } from './text/tokenize.ts';
import type { TransliterationModel } from './transliterate/model.ts';
import { normalizedText } from './transliterate/normalized-text.ts';
import { Transliterator } from './transliterate/transliterator.ts';
import type { Analysis, AnalyzeOptions, Candidate, Language, Morphology, Token } from './types.ts';

export interface Models {
  detect: DetectorModel;
  transliterate: TransliterationModel;
  morphology: MorphologyModel;
  phonetics: PhoneticsModel;
}

/** Text in, analysis and matches out. It reads no files and keeps nothing but bounded caches of words. */
export class Pipeline {
  readonly detector: Detector;
  readonly transliterator: Transliterator;
  readonly analyser: Analyser;
  readonly phonetizer: Phonetizer;
  readonly wordReader: WordReader;
  readonly search: SearchIndexer;

  constructor(models: Models) {
    this.detector = new Detector(models.detect);
    this.analyser = new Analyser(models.morphology);
    this.transliterator = new Transliterator(models.transliterate, this.analyser);
    this.phonetizer = new Phonetizer(models.phonetics);
    this.wordReader = new WordReader(this);
    this.search = createSearchIndexer(this);
  }

  /** Detects, transliterates and analyses one message. */
  analyze(text: string, options: AnalyzeOptions = {}): Analysis {
    const { dialect: choice = 'auto', prior = 'auto', glossary } = options;
    const pieces = tokenize(text);
    const detection = this.detector.detect(pieces);
    const languages = detection.languages.map((language, index) =>
      isDeclaredArabizi(pieces[index], options) ? 'arabizi' : language,
    );
    const isArabizi = detection.isArabizi || pieces.some((piece) => isDeclaredArabizi(piece, options));
    const dialect =
      choice === 'auto' ? this.detector.chooseDialect(pieces, languages, prior === 'auto' ? undefined : prior) : choice;

    const arabizi = pieces.map(({ plain }, index) => (languages[index] === 'arabizi' ? plain : undefined));
    const candidates = this.transliterator.inContext(arabizi, dialect, glossary);
    const arabic = pieces.map(({ plain }, index) =>
      languages[index] === 'arabic' ? plain : candidates[index]?.[0].arabic,
    );
    const readings = this.analyser.choose(arabic, dialect);

    const tokens = pieces.map((piece, index) => {
      const token = plainToken(piece, languages[index], detection.arabiziProbabilities[index]);
      const word = arabic[index];
      if (word !== undefined) addArabic(token, word, candidates[index], readings[index]);
      return token;
    });
    return { text, isArabizi, dialect, normalized: normalizedText(text, tokens), tokens };
  }

  /** Prepares keywords once, to scan many messages. */
  compile(rules: readonly KeywordRule[], options?: MatcherOptions): Matcher {
    return compileMatcher(this, rules, options);
  }

  explain(rule: KeywordRule, options?: MatcherOptions): KeywordExplanation {
    return explainKeyword(this, rule, options);
  }

  phonetize(text: string, options?: PhonetizeOptions): Pronunciation {
    return this.phonetizer.phonetize(text, options);
  }

  clearCaches(): void {
    this.detector.clearCaches();
    this.transliterator.clearCaches();
    this.analyser.clearCaches();
    this.wordReader.clearCaches();
  }
}

function isDeclaredArabizi({ kind, plain }: TextToken, { assumeArabizi, glossary }: AnalyzeOptions): boolean {
  return kind === 'latin' && (assumeArabizi === true || (!!glossary?.size && glossary.has(plain.toLowerCase())));
}

function plainToken({ text, start, end, plain, kind }: TextToken, lang: Language, arabiziProbability: number): Token {
  if (kind !== 'latin') return { text, start, end, plain, lang };
  return { text, start, end, plain, lang, arabiziProbability: Math.round(arabiziProbability * 1000) / 1000 };
}

function addArabic(token: Token, arabic: string, candidates?: readonly Candidate[], reading?: Morphology): void {
  token.arabic = arabic;
  token.confidence = candidates?.[0].probability ?? 1;
  token.candidates = candidates?.slice(1) ?? [];
  if (!reading) return;
  token.segments = reading.segments;
  token.stem = reading.stem;
  token.lemma = reading.lemma;
  token.root = reading.root;
  token.pattern = reading.pattern;
  token.pos = reading.pos;
  token.features = reading.features;
  token.analysedBy = reading.analysedBy;
}
