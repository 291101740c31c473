import { LABELS } from '../../pipeline/detect/features.ts';
import type { DetectorModel } from '../../pipeline/detect/model.ts';
import { WordModel } from '../../pipeline/detect/word-model.ts';
import type { Phonetizer } from '../../pipeline/phonetics/phonetizer.ts';
import { type Corpus, CorpusError } from '../corpus.ts';
import { trainCrf } from '../crf/train.ts';
import { Random } from '../random.ts';
import { estimateDialects } from './estimate-dialects.ts';
import { estimateWords } from './estimate-words.ts';
import { toExamples } from './examples.ts';
import { gameChat } from './game-chat.ts';
import { guessLabels } from './guess-labels.ts';
import { isWestern, type Message, readTagged, readUntagged } from './messages.ts';
import { lessons, type Sources } from './synthesise.ts';
import { readWordLists } from './word-lists.ts';

const FOLDS = 3;
/** Invented game chat, for each real foreign message. */
const GAME_SHARE = 0.7;

function select({ tagged, guessed, foreign, chat }: Sources, isChosen: (index: number) => boolean): Sources {
  const chosen = (messages: readonly Message[]): Message[] => messages.filter((_, index) => isChosen(index));
  return { tagged: chosen(tagged), guessed: chosen(guessed), foreign: chosen(foreign), chat: chosen(chat) };
}

export function trainDetector(corpus: Corpus, phonetizer: Phonetizer): DetectorModel {
  const random = new Random(1);
  const tagged = readTagged(corpus);
  const { arabizi, foreign } = readUntagged(corpus);
  const lists = readWordLists(corpus, phonetizer, foreign);
  const needed = {
    'tokens.tn and tokens.dz hold no messages': tagged.length,
    'messages holds nothing in English or French': foreign.filter(isWestern).length,
    'counts.en holds no words': lists.en.size,
    'no corpus holds a name': lists.name.size,
  };
  for (const [lack, count] of Object.entries(needed)) {
    if (count === 0) throw new CorpusError(`Cannot train the detector: ${lack}; pass the whole corpora with --data.`);
  }
  const chat = gameChat(lists.en, lists.name, Math.ceil(GAME_SHARE * foreign.length), random);
  const seed = new WordModel(estimateWords([...tagged, ...foreign, ...chat], lists));
  const sources: Sources = { tagged, guessed: arabizi.map((message) => guessLabels(message, seed)), foreign, chat };

  // The tagger must learn how far to trust the word model on text that the word model has not seen.
  const examples = Array.from({ length: FOLDS }, (_, fold) => {
    const seen = select(sources, (index) => index % FOLDS !== fold);
    const unseen = select(sources, (index) => index % FOLDS === fold);
    const model = new WordModel(estimateWords(Object.values(seen).flat(), lists));
    return toExamples(lessons(unseen, lists, random), model);
  }).flat();

  return {
    latin: estimateWords(Object.values(sources).flat(), lists),
    arabic: estimateDialects(corpus),
    tagger: trainCrf(examples, { labelCount: LABELS.length, epochs: 4, learningRate: 0.1, decay: 0.01, minCount: 4 }),
  };
}
