import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { DIALECTS } from '../../src/pipeline/dialect.ts';
import { Corpus } from '../../src/training/corpus.ts';

/** Forty invented roots, each as a plain verb and as a noun of the pattern faʕiːl. */
const ROOTS = [...'بدرزف'].flatMap((first) =>
  [...'كلمن'].flatMap((second) => [...'شف'].map((third) => first + second + third)),
);
const SOUNDS = { ب: 'b', د: 'd', ر: 'r', ز: 'z', ف: 'f', ك: 'k', ل: 'l', م: 'm', ن: 'n', ش: 'ʃ' };

const FILES: Record<string, string[]> = {
  'pronunciations.lev': [
    'word ipa root',
    ...ROOTS.flatMap((root) => {
      const [a, b, c] = root;
      const [x, y, z] = [a, b, c].map((letter) => SOUNDS[letter as keyof typeof SOUNDS]);
      return [`${a}َ${b}َ${c} ${x}a${y}a${z} ${root}`, `${a}َ${b}ِي${c} ${x}a${y}iː${z} ${root}`];
    }),
    'عَمَّر ʕammar عمر',
    'يعَمِّر jʕammir عمر',
    'عُمُر ʕumur عمر',
  ],
  'pronunciations.unvowelled': ['variety word ipa', 'msa قلم qalam'],
  'lemmas.msa': ['lemma pos root', 'كَتَب-ُ verb كتب', 'كِتاب noun كتب'],
  'stems.msa': [
    'class root pattern lemma stem',
    'STEM-IV k.t.b 1a2a3 katab-u kotub',
    'STEM-IV r.m.y 1a2a3 ramaY-i rom',
  ],
  'inflections.eg': ['lemma form features', 'كَتَب يِكْتِب V;IPFV'],
  'inflections.gulf': ['lemma form features', 'بَيت بيُوت N;PL'],
  'tokens.tn': ['text lang arabic segments pos lemma', 'kteb arabizi كتاب كتاب NOUN كتاب'],
  'words.ma': ['text arabic', 'ktab كتاب'],
  ...Object.fromEntries(
    DIALECTS.map((dialect) => [`counts.${dialect}`, ['word count', 'العمر 90', 'قلبي 9', 'ههههه 50']]),
  ),
};

/** A tiny model-written corpus with every file that pronunciation learns from. It is removed after the tests. */
export function pronunciationCorpus(): Corpus {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-pronunciation-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, lines] of Object.entries(FILES)) {
    writeFileSync(join(folder, `${name}.tsv`), lines.join('\n').replaceAll(' ', '\t'));
  }
  return new Corpus(folder);
}
