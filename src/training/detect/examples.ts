import { type Evidence, weighEvidence } from '../../pipeline/detect/evidence.ts';
import { observe } from '../../pipeline/detect/features.ts';
import { mayHoldArabizi, readSurroundings } from '../../pipeline/detect/surroundings.ts';
import type { WordModel } from '../../pipeline/detect/word-model.ts';
import type { CrfExample } from '../crf/train.ts';
import type { Message } from './messages.ts';

/** The messages as the tagger would see them, but for those that it would never be asked about. */
export function toExamples(messages: readonly Message[], model: WordModel): CrfExample[] {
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
