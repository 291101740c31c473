import { DIALECTS, type Dialect } from '../../pipeline/dialect.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { keyOf } from '../../pipeline/transliterate/arabic-letters.ts';
import { ArcTable } from '../../pipeline/transliterate/arc-table.ts';
import { Decoder, type Path, type SearchSettings } from '../../pipeline/transliterate/decoder.ts';
import { shapeLatin } from '../../pipeline/transliterate/latin-word.ts';
import { type ArcWeigher, Lattice, LONGEST_WORD } from '../../pipeline/transliterate/lattice.ts';
import { OFF_TRIE } from '../../pipeline/transliterate/lexicon.ts';
import type { TransliterationModel } from '../../pipeline/transliterate/model.ts';
import { NgramAutomaton } from '../../pipeline/transliterate/ngram-automaton.ts';
import { Proposer } from '../../pipeline/transliterate/proposer.ts';
import type { Corpus } from '../corpus.ts';
import { type Figure, percentTrue } from '../figures.ts';
import { readWordCounts } from './build-lexicon.ts';
import { MEASURED_DIALECTS, outcomesOf, percentRight, referencesOf } from './evaluate.ts';
import { buildTrainingSet, type TrainingSet } from './training-set.ts';

const ARC_WEIGHTS_ALONE: SearchSettings = { beam: 32, margin: 20, historyShare: 0, knownBonus: 0, countBonus: 0 };

/** The paper's transducer alone, then each addition in turn. */
export function* transliterationAblations(
  train: Corpus,
  dev: Corpus,
  pipeline: Pipeline,
  model: TransliterationModel,
): Iterable<Figure> {
  const set = buildTrainingSet(train, readWordCounts(train), pipeline.phonetizer);
  const proposer = new Proposer(model);
  const unusedNgram = new NgramAutomaton(model.letterNgram);
  for (const dialect of MEASURED_DIALECTS) {
    const oneState = (wellFormed: boolean): ((word: string) => Path[]) => {
      const table = new ArcTable(set.arcs, wellFormed);
      const lattice = new Lattice(table, relativeFrequencies(set, dialect));
      const decoder = new Decoder(table, proposer.lexicon);
      return (word) => {
        lattice.build(shaped(word), DIALECTS.indexOf(dialect));
        return decoder.decode(lattice, unusedNgram, ARC_WEIGHTS_ALONE, ARC_WEIGHTS_ALONE.beam);
      };
    };
    const [unruled, ruled] = [oneState(false), oneState(true)];
    const inLexicon = ({ word }: Path): boolean => word !== OFF_TRIE;
    const hasStem = ({ arabic }: Path): boolean => pipeline.analyser.plausibility(keyOf(arabic), dialect) > 0;
    const validated = (word: string, ...tests: ((path: Path) => boolean)[]): Path | undefined => {
      const paths = ruled(word);
      return [...tests.flatMap((test) => paths.filter(test)), ...paths][0];
    };
    const steps: Record<string, (word: string) => { arabic: string } | undefined> = {
      'one-state': (word) => unruled(word)[0],
      'well-formedness': (word) => validated(word),
      lexicon: (word) => validated(word, inLexicon),
      analyser: (word) => validated(word, inLexicon, hasStem),
      'context-weights': (word) => proposer.propose(shaped(word), dialect)[0],
      reranker: (word) => pipeline.transliterator.candidates(word, dialect)[0],
    };
    const messages = referencesOf(dev, dialect);
    const words = messages.flat().filter(({ arabic }) => arabic !== '');
    for (const [step, read] of Object.entries(steps)) {
      const outcomes = words.map(({ text, arabic }) => foldArabic(read(text)?.arabic ?? '') === foldArabic(arabic));
      yield { name: `translit.${dialect}.word.with-${step}`, value: percentTrue(outcomes) };
    }
    const whole = outcomesOf(messages, pipeline, { dialect, assumeArabizi: true });
    yield { name: `translit.${dialect}.word.with-neighbours`, value: percentRight(whole) };
  }
}

function shaped(word: string): string {
  return shapeLatin(word).slice(0, LONGEST_WORD);
}

/** Karmani's weights: each arc's share of the uses of the arcs it competes with, whatever the context. */
function relativeFrequencies({ arcs, aligned }: TrainingSet, dialect: Dialect): ArcWeigher {
  const uses = arcs.map(() => 0.1);
  for (const { path } of aligned.filter((pair) => pair.dialect === dialect && pair.origin !== 'noisy')) {
    for (const arc of path) uses[arc]++;
    // Arc 0, inserting nothing, is taken at almost every gap.
    uses[0] += path.length;
  }
  return {
    lookAt: (): void => {},
    weigh(choices: Int32Array, count: number, logProbabilities: Float64Array): void {
      const total = choices.subarray(0, count).reduce((sum, arc) => sum + uses[arc], 0);
      for (let choice = 0; choice < count; choice++) logProbabilities[choice] = Math.log(uses[choices[choice]] / total);
    },
  };
}
