import type { LexiconModel, PhoneticsModel } from '../../pipeline/phonetics/model.ts';
import type { Corpus } from '../corpus.ts';
import { buildLexicon, commonestReading, mostConfirmedReading } from './build-lexicon.ts';
import { levantineDictionary, type Reading, readingsByVariety, standardLemmas } from './readings.ts';

export function trainPhonetizer(corpus: Corpus): PhoneticsModel {
  const readings = readingsByVariety(corpus, levantineDictionary(corpus));
  const lemmas = standardLemmas(corpus);
  const lexicon = (own: Reading[]): LexiconModel => buildLexicon(own, commonestReading(own));
  return {
    lexicons: {
      lemmas: buildLexicon(lemmas, mostConfirmedReading(lemmas, readings.msa)),
      msa: lexicon(readings.msa),
      lev: lexicon(readings.lev),
      eg: lexicon(readings.eg),
      gulf: lexicon(readings.gulf),
      tn: lexicon(readings.tn),
      ma: lexicon(readings.ma),
    },
  };
}
