import { type Evidence, weighEvidence } from '../../pipeline/detect/evidence.ts';
import { LABELS, observe } from '../../pipeline/detect/features.ts';
import type { DetectorModel } from '../../pipeline/detect/model.ts';
import { mayHoldArabizi, readSurroundings } from '../../pipeline/detect/surroundings.ts';
import { WordModel } from '../../pipeline/detect/word-model.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import type { Corpus } from '../corpus.ts';
import { type CrfExample, trainCrf } from '../crf/train.ts';
import { Random } from '../random.ts';
import { estimateDialects } from './estimate-dialects.ts';
import { estimateWords } from './estimate-words.ts';
import { guessLabels } from './guess-labels.ts';
import { type Message, readTagged, readUntagged } from './messages.ts';
import { excerpt, mixMessages } from './synthesise.ts';
import { readWordLists } from './word-lists.ts';

const FOLDS = 3;

function toExamples(messages: readonly Message[], model: WordModel): CrfExample[] {
  const cache = new Map<string, Evidence>();
  return messages.flatMap(({ tokens, labels }) => {
    const words = tokens
      .filter(({ kind }) => kind === 'latin')
      .map(({ plain }) => {
        const evidence = cache.get(plain) ?? weighEvidence(model.odds(plain));
        cache.set(plain, evidence);
        return evidence;
      });
    const surroundings = readSurroundings(words);
    return mayHoldArabizi(surroundings) ? [{ observations: observe(tokens, words, surroundings), labels }] : [];
  });
}

export function trainDetector(corpus: Corpus, phonetizer: Phonetizer): DetectorModel {
  const random = new Random(1);
  const lists = readWordLists(corpus, phonetizer);
  const tagged = readTagged(corpus);
  const { arabizi, foreign } = readUntagged(corpus);
  const seed = new WordModel(estimateWords([...tagged, ...foreign], lists));
  const guessed = arabizi.map((message) => guessLabels(message, seed));

  // The tagger must learn how far to trust the word model on text that the word model has not seen.
  const examples = Array.from({ length: FOLDS }, (_, fold) => {
    const inFold = (_: Message, index: number): boolean => index % FOLDS === fold;
    const rest = [tagged, guessed, foreign].flatMap((all) => all.filter((message, index) => !inFold(message, index)));
    const [ownTagged, ownGuessed, ownForeign] = [tagged, guessed, foreign].map((all) => all.filter(inFold));
    const western = ownForeign.filter(({ variety }) => variety === 'en' || variety === 'fr');
    const mixed = ownGuessed.flatMap((message) => mixMessages(message, random.pick(western), random) ?? []);
    const short = [...ownTagged, ...ownGuessed, ...ownForeign].map((message) =>
      excerpt(message, 1 + random.below(3), random),
    );
    const messages = [...ownTagged, ...ownTagged, ...ownForeign, ...mixed, ...short];
    return toExamples(messages, new WordModel(estimateWords(rest, lists)));
  }).flat();

  return {
    latin: estimateWords([...tagged, ...guessed, ...foreign], lists),
    arabic: estimateDialects(corpus),
    tagger: trainCrf(examples, { labelCount: LABELS.length, epochs: 4, learningRate: 0.1, decay: 0.01, minCount: 4 }),
  };
}
