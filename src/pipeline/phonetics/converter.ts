import type { Dialect } from '../dialect.ts';
import { attachClitics } from './clitics.ts';
import { commonWordIpa } from './common-words.ts';
import { respellIrregular } from './irregular-words.ts';
import { bareWord, hasVowelMark, isVowelled, type Letter, readLetters } from './letters.ts';
import { lookUp } from './lexicon.ts';
import { type PhoneticsModel, varietyOf } from './model.ts';
import { fromIpa, labelOf, type Segment, toSegment } from './segment.ts';
import { findStem, readingsElsewhere, type Stem } from './stems.ts';
import { applyWordRules } from './word-rules.ts';

/** The statistical converter: it supplies the vowels that are not written, and learns where speech departs from the marks. */
export function convertWord(model: PhoneticsModel, letters: readonly Letter[], dialect: Dialect): Segment[] {
  const word = bareWord(letters);
  const isMarked = letters.some((letter) => hasVowelMark(letter) || letter.shadda);
  const irregular = respellIrregular(letters);
  if (irregular && (isVowelled(letters) || !commonWordIpa(word, dialect))) return applyWordRules(irregular, dialect);
  if (isVowelled(letters)) return applyWordRules(letters, dialect);

  const stem = findStem(model.lexicons, word, dialect);
  const segments = readStem(model, stem, dialect);
  const joined = attachClitics(stem.split, segments, dialect);
  if (isMarked) obeyMarks(letters, stem, segments, joined, dialect);
  return joined;
}

function readStem(model: PhoneticsModel, { split, entry }: Stem, dialect: Dialect): Segment[] {
  const common = commonWordIpa(split.stem, dialect);
  if (common) return fromIpa(common, dialect);
  const variety = varietyOf(dialect);
  const labels = lookUp(model.lexicons[variety], entry) ?? guess(model, entry, dialect);
  const isFirstPerson = entry[0] === 'ي' && 'اأب'.includes(split.stem[0]);
  if (isFirstPerson && !(labels[0] === 'Cu' && dialect === 'msa')) labels[0] = 'Ca';
  else if (entry[0] !== split.stem[0] && entry[0] === 'ي' && labels[0][0] !== 'C') labels[0] = 'C';
  const last = labels.length - 1;
  if (entry[last] === 'ة' && split.stem[last] === 'ت' && !labels[last].startsWith('C')) {
    if (/^C+$/.test(labels[last - 1])) labels[last - 1] += dialect === 'msa' ? 'a' : 'i';
    labels[last] = 'C';
  }
  return labels.map((label, index) => toSegment(split.stem[index], label, dialect));
}

function guess(model: PhoneticsModel, entry: string, dialect: Dialect): string[] {
  const [standard, sister] = readingsElsewhere(model.lexicons, varietyOf(dialect), entry);
  const known = sister ?? standard;
  if (known)
    return known.map((label, i) =>
      i === known.length - 1 && dialect !== 'msa' ? label.replace(/^(C+).*/, '$1').replace('ː', '') : label,
    );
  const labels = applyWordRules(readLetters(entry), dialect).map(labelOf);
  for (let index = labels.length - 2; index >= 0; index--) {
    if (labels[index] === 'C' && (labels[index + 1] === 'C' || (index === 0 && labels[1][0] === 'C')))
      labels[index] = 'Ca';
  }
  return labels;
}

/** The few marks that chat writes, such as a shadda or a tanwin, overrule the guess. */
function obeyMarks(
  letters: readonly Letter[],
  { split }: Stem,
  stem: Segment[],
  word: Segment[],
  dialect: Dialect,
): void {
  const ruled = applyWordRules(letters, dialect);
  const offset = split.prefix.written.length;
  const isLetterForLetter =
    stem.length === split.stem.length && stem.every(({ letter }, index) => letter === split.stem[index]);
  for (const [index, segment] of isLetterForLetter ? stem.entries() : []) {
    const [letter, rule] = [letters[offset + index], ruled[offset + index]];
    if (hasVowelMark(letter) && (segment.consonant || rule.consonant))
      Object.assign(segment, rule, { doubled: segment.doubled });
    if (letter.shadda)
      Object.assign(segment, {
        consonant: rule.consonant,
        doubled: true,
        vowel: segment.consonant ? segment.vowel : rule.vowel,
      });
    if (
      hasVowelMark(letter) &&
      stem[index + 1] &&
      (!stem[index + 1].consonant || !ruled[offset + index + 1].consonant)
    ) {
      Object.assign(stem[index + 1], ruled[offset + index + 1]);
    }
  }
  const ending = ruled[ruled.length - 1];
  if (ending.coda && !ending.consonant)
    Object.assign(word[word.length - 1], { vowel: ending.vowel, coda: ending.coda });
}
