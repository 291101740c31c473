import type { MorphologyModel } from '../../pipeline/morphology/model.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { Corpus } from '../corpus.ts';

const TAGS: Record<string, string> = { verb: 'VERB', adj: 'ADJ', noun_prop: 'PROPN' };

export function trainAnalyser(corpus: Corpus): MorphologyModel {
  const counts = corpus.counts('tn');
  return {
    stems: corpus.rows('lemmas.msa', ['lemma', 'pos', 'root']).map(({ lemma, pos, root }) => {
      const plain = lemma.replace(/[\u064b-\u0652\u0670]/g, '').replace('ٱ', 'ا');
      return [foldArabic(plain), plain, TAGS[pos] ?? 'NOUN', root, Math.round(Math.log1p(counts.get(plain) ?? 0))];
    }),
  };
}
