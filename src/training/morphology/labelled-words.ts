import type { Tag } from '../../pipeline/morphology/model.ts';
import { bareLetters } from '../../pipeline/morphology/spelling.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import type { LabelledToken } from '../corpus.ts';
import { editDistance } from '../figures.ts';

/** A word of the labelled Tunisian messages, in the analyser's terms. */
export interface LabelledWord {
  written: string;
  segments: string[];
  stemSegment: number;
  lemma: string;
  tag: Tag;
  features: string;
}

/** The corpus's tags, from those that mark a word's stem to those that mark its clitics too. */
const TAGS_BY_RANK: readonly (readonly [RegExp, Tag])[] = [
  [/^[PIC]V(?!SUFF)|^PSEUDO_VERB/, 'VERB'],
  [/^NOUN_PROP/, 'PROPN'],
  [/^NOUN_NUM/, 'NUM'],
  [/^NOUN/, 'NOUN'],
  [/^ADJ/, 'ADJ'],
  [/ADV/, 'ADV'],
  [/^INTERJ/, 'INTJ'],
  [/^(REL|DEM|INTERROG|EXCLAM)_(PRON|ADJ)|^PRON_INDEF/, 'PRON'],
  [/^ABB?REV/, 'X'],
  [/^SUBJ?_CONJ/, 'SCONJ'],
  [/^PREP/, 'ADP'],
  [/^PART|^(FUT|RESTRIC|INTERROG)_PART/, 'PART'],
  [/^PRON/, 'PRON'],
  [/_PART/, 'PART'],
  [/^CON/, 'CCONJ'],
  [/^DE?T/, 'DET'],
];

const tidy = (text: string): string => text.split(' ').map(bareLetters).join(' ').trim();

/** Undefined for a token that is not Arabic, or whose columns belong to different words, as a few do. */
export function labelledWord({ arabic, segments: joined, pos, lemma: cited }: LabelledToken): LabelledWord | undefined {
  const [written, lemma] = [tidy(arabic), tidy(cited)];
  const segments = joined.split('+').map(tidy);
  if (![written, lemma, ...segments].every((text) => /^[\u0621-\u06d3 ]+$/.test(text))) return undefined;
  const folded = foldArabic(written);
  if (editDistance(folded, foldArabic(segments.join(''))) > Math.min(2, folded.length / 2)) return undefined;
  const parts = pos.split('+').map((part) => part.replace(/^\[|\].*$/g, ''));
  for (const [pattern, tag] of TAGS_BY_RANK) {
    const index = parts.findIndex((part) => pattern.test(part));
    if (index < 0) continue;
    const features = featuresOf(parts[index], tag) + (segments.length > 1 && pos.includes('NEG_PART') ? 'N' : '');
    return { written, segments, stemSegment: Math.min(index, segments.length - 1), lemma, tag, features };
  }
  return undefined;
}

function featuresOf(part: string, tag: Tag): string {
  const agreement = /[123][MF]?[SP]/.exec(part)?.[0].toLowerCase() ?? '';
  if (tag === 'VERB') return part.startsWith('PSEUDO') ? '' : agreement + part[0];
  if (tag === 'PRON') return agreement;
  const [, gender, number] = /NSUFF_(M|F)[A-Z]+_(S|P|D)/.exec(part) ?? [];
  return gender ? (gender + number).toLowerCase() : '';
}
