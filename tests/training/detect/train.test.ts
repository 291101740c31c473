import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readModel } from '../../../src/models/model-files.ts';
import { Detector } from '../../../src/pipeline/detect/detector.ts';
import { DIALECTS } from '../../../src/pipeline/dialect.ts';
import { decodeModel, encodeModel } from '../../../src/pipeline/model-format.ts';
import { Phonetizer } from '../../../src/pipeline/phonetics/phonetizer.ts';
import { tokenize } from '../../../src/pipeline/text/tokenize.ts';
import { Corpus } from '../../../src/training/corpus.ts';
import { evaluateDetection } from '../../../src/training/detect/evaluate.ts';
import { trainDetector } from '../../../src/training/detect/train.ts';

const TOKENS = 'text|lang|arabic|segments|pos|lemma\n';
const MESSAGES = 'source|label|variety|text\n';
const TUNISIAN = 'mais|foreign\nchnowa|arabizi\nt9oul|arabizi\n?|other\n\nbarcha|arabizi\nflous|arabizi\n\n';
const FOREIGN =
  'x|other|en|we saw the house with Peter\nx|other|fr|mais la maison est belle\nx|other|hi|kya baat hai\n';

/** A tiny model-written corpus, with `|` for tabs. */
const FILES = {
  'tokens.tn': TOKENS + TUNISIAN.repeat(20),
  'tokens.dz': `${TOKENS}wach|arabizi\nrak|arabizi`,
  'tokens.mixed': `${TOKENS}the|foreign\nhouse|arabizi\n\nbarcha|arabizi\nflous|arabizi`,
  messages: MESSAGES + `x|arabizi|ma|bghit nmchi 3andek\n${FOREIGN}`.repeat(20),
  'words.ma': 'text|arabic\nbghit|بغيت',
  'words.ma-noisy': 'text|arabic\nnmchi|نمشي',
  'lemmas.msa': 'lemma|pos|root\nكِتاب|noun|كتب',
  'pronunciations.lev': 'word|ipa|root\nقَلَم|qalam|قلم',
  'inflections.eg': 'lemma|form|features\nكَتَب|يِكْتِب|V',
  'inflections.gulf': 'lemma|form|features\nبَيت|بيُوت|N',
  ...Object.fromEntries(DIALECTS.map((dialect) => [`counts.${dialect}`, 'word|count\nالكتاب|90\nقلبي|9'])),
  ...Object.fromEntries(
    ['fr', 'de', 'es', 'id', 'it', 'tr'].map((name) => [`counts.${name}`, 'word|count\nmais|9000']),
  ),
  'counts.en': 'word|count\nthe|90000\nhouse|5000\nwe|8000',
};

function withCorpus(changes, use) {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-detect-'));
  try {
    for (const [name, text] of Object.entries({ ...FILES, ...changes })) {
      writeFileSync(join(folder, `${name}.tsv`), text.replaceAll('|', '\t'));
    }
    return use(new Corpus(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const phonetizer = new Phonetizer(readModel('phonetics'));
const train = (changes = {}) => withCorpus(changes, (corpus) => encodeModel(trainDetector(corpus, phonetizer)));

describe('trainDetector', { timeout: 180_000 }, () => {
  let bytes: Uint8Array;
  beforeAll(() => {
    bytes = train();
  }, 180_000);

  it('learns to tag the words of its corpus', () => {
    const { languages } = new Detector(decodeModel(bytes)).detect(tokenize('mais chnowa barcha the house'));
    expect(languages).toEqual(['foreign', 'arabizi', 'arabizi', 'foreign', 'foreign']);
  });

  it('gives the same bytes each time', () => {
    expect(Buffer.compare(train(), bytes)).toBe(0);
  });

  it('names a corpus that is empty', () => {
    expect(() => train({ messages: MESSAGES })).toThrow('messages holds nothing in English or French');
  });
});

it('evaluateDetection counts misses and false alarms', () => {
  const messages = `${MESSAGES}x|arabizi|ma|bghit nmchi\nx|arabizi|ma|the house\nx|other|en|ya 7mar\n${FOREIGN}`;
  const detector = new Detector(readModel('detect'));
  const figures = withCorpus({ messages }, (corpus) => [...evaluateDetection(corpus, { detector })]);
  expect(Object.fromEntries(figures.map(({ name, value }) => [name, value]))).toMatchObject({
    'detect.tn.token-f1': 100,
    'detect.mixed.token-f1': 80,
    'detect.ma.recall': 50,
    'detect.en.false-alarms': 50,
    'detect.fr.false-alarms': 0,
    'detect.rest.false-alarms': 0,
    'detect.ma.region': 100,
  });
});
