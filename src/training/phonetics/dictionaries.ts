import type { Dialect } from '../../pipeline/dialect.ts';
import { bareWord, readLetters } from '../../pipeline/phonetics/letters.ts';
import type { WordClass } from '../../pipeline/phonetics/lexicon.ts';
import type { Lexicons } from '../../pipeline/phonetics/model.ts';
import type { Corpus, Row } from '../corpus.ts';
import { standardImperfects } from './imperfects.ts';
import { fromArabizi, fromMarks, fromTranscription, type Reading } from './readings.ts';

export type Dictionaries = Record<keyof Lexicons, Reading[]>;

function classed(readings: readonly Reading[], wordClass: WordClass, lemma?: string): Reading[] {
  return readings.map((reading) => ({ ...reading, wordClass, lemma: lemma && bareWord(readLetters(lemma)) }));
}

type Entry = Row<'word' | 'ipa' | 'root'>;

/** Maknuune gives no part of speech, but it lists a verb as its perfect, imperative and imperfect, in that order. */
function imperfectOf(entry: Entry, following: readonly Entry[]): Entry | undefined {
  const { word, ipa, root } = entry;
  if (root.startsWith('ي') || word.endsWith('ة') || (word.startsWith('م') && !root.startsWith('م'))) return undefined;
  const imperfect = [entry, ...following].find((row) => row.root === root && row.word.startsWith('ي'));
  // A noun can stand there too. It has a long vowel, or a last cluster, that the verb has not.
  const unlikeVerb = /[eiou]ː|[^aeiouː]ˤ?[^aeiouːˤ]ˤ?$/.exec(ipa.replaceAll('dʒ', 'ʒ'))?.[0] ?? '';
  return imperfect?.ipa.replaceAll('dʒ', 'ʒ').includes(unlikeVerb) ? imperfect : undefined;
}

function levantineDictionary(corpus: Corpus): Reading[] {
  const rows = corpus.rows('pronunciations.lev', ['word', 'ipa', 'root']);
  return rows.flatMap((row, index) => {
    const imperfect = imperfectOf(row, rows.slice(index + 1, index + 3));
    return classed(fromTranscription(row.word, row.ipa, 'lev'), imperfect ? 'verb' : 'noun', imperfect?.word);
  });
}

/** A verb is given its final a, as Wiktionary cites it. */
function standardLemmas(corpus: Corpus): Reading[] {
  return corpus.rows('lemmas.msa', ['lemma', 'pos']).flatMap(({ lemma, pos }) => {
    const written = lemma.replace(/-.*/, '');
    if (pos !== 'verb') return classed(fromMarks(written, 'msa'), 'noun');
    return classed(fromMarks(/[اى]$/.test(written) ? written : `${written}\u064e`, 'msa'), 'verb');
  });
}

function inflectedForms(corpus: Corpus, dialect: 'eg' | 'gulf'): Reading[] {
  const forms = new Map<string, Reading[]>();
  for (const { lemma, form, features } of corpus.rows(`inflections.${dialect}`, ['lemma', 'form', 'features'])) {
    const isVerb = features.startsWith('V');
    for (const written of [lemma, form].filter((each) => !forms.has(each))) {
      const readings = fromMarks(written, dialect);
      forms.set(written, isVerb ? classed(readings, 'verb', lemma) : classed(readings, 'noun'));
    }
  }
  return [...forms.values()].flat();
}

/** Gives a transcribed word the class that the other dictionaries have for the same reading. */
function withClassesFrom(known: readonly Reading[], readings: readonly Reading[]): Reading[] {
  const identity = ({ word, labels }: Reading): string => [word, ...labels].join();
  const classes = new Map(known.map((reading) => [identity(reading), reading.wordClass]));
  return readings.map((reading) => ({ ...reading, wordClass: classes.get(identity(reading)) ?? 'unknown' }));
}

/** Wiktionary cites a Standard verb with its final a, and a noun with no ending. */
function citedClass({ word, labels }: Reading): WordClass {
  if (/[اى]$/.test(word)) return 'unknown';
  return labels.at(-1)?.endsWith('Ca') ? 'verb' : 'noun';
}

/** Every variety's known words. The article is the clitic splitter's job, so the dialects' words with one are left out. */
export function readDictionaries(corpus: Corpus): Dictionaries {
  const rows = corpus.rows('pronunciations.unvowelled', ['variety', 'word', 'ipa']);
  const wiktionary = (name: string, dialect: Dialect): Reading[] =>
    rows.filter(({ variety }) => variety === name).flatMap(({ word, ipa }) => fromTranscription(word, ipa, dialect));
  const paired = (pairs: { text: string; arabic: string }[], dialect: Dialect): Reading[] =>
    pairs.flatMap(({ text, arabic }) => fromArabizi(text, arabic, dialect));
  const indefinite = (...sources: Reading[][]): Reading[] =>
    sources.flat().filter(({ word }) => !word.startsWith('ال'));
  const [lev, eg, gulf] = [levantineDictionary(corpus), inflectedForms(corpus, 'eg'), inflectedForms(corpus, 'gulf')];
  const eastern = (name: string, dialect: Dialect): Reading[] =>
    withClassesFrom([...gulf, ...eg, ...lev], wiktionary(name, dialect));
  const tunisian = corpus.messages('tn').flatMap((message) => message.filter(({ lang }) => lang === 'arabizi'));
  const imperfects = standardImperfects(corpus).flatMap((written) => fromMarks(written, 'msa'));
  return {
    standard: [...standardLemmas(corpus), ...classed(imperfects, 'verb')],
    msa: wiktionary('msa', 'msa').map((reading) => ({ ...reading, wordClass: citedClass(reading) })),
    lev: indefinite(lev, eastern('lev', 'lev')),
    eg: indefinite(eg, eastern('eg', 'eg')),
    gulf: indefinite(gulf, eastern('gulf', 'gulf'), eastern('hejazi', 'gulf')),
    tn: indefinite(paired(tunisian, 'tn')),
    ma: indefinite(paired(corpus.rows('words.ma', ['text', 'arabic']), 'ma'), wiktionary('ma', 'ma')),
  };
}
