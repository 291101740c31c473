import { DIALECTS } from '../../pipeline/dialect.ts';
import type { StemCategory, Tag } from '../../pipeline/morphology/model.ts';
import { foldArabic } from '../../pipeline/text/fold-arabic.ts';
import { IRREGULAR_VERBS, SHARED_LEMMAS } from './dialects/common.ts';
import { DIALECT_TABLES } from './dialects/index.ts';
import { entriesOf, type FunctionWords, type Vocabulary } from './dialects/table.ts';
import { addRegularStems } from './dictionaries.ts';
import { addStems, classOf, type Lexeme, type Lexicon } from './lexicon.ts';
import { nounStems, pluralStems } from './noun-stems.ts';
import type { RootFinder } from './root-finder.ts';
import { irregularStems, verbStems } from './verb-stems.ts';

/** Adds what the dialects' tables list. */
export function readTables(lexicon: Lexicon, roots: RootFinder): void {
  for (const [column, dialect] of DIALECTS.entries()) {
    const { functionWords, vocabulary } = DIALECT_TABLES[dialect];
    const listed = [
      ...functionWords.flatMap((words) => readFunctionWords(lexicon, words)),
      ...vocabulary.flatMap((words) => readVocabulary(lexicon, roots, words)),
    ];
    for (const lexeme of listed) {
      lexeme.listed[column] = true;
      lexeme.origin = 'spoken';
    }
  }
  for (const entry of entriesOf(SHARED_LEMMAS)) {
    const [standard, ...others] = entry.split(',').map(foldArabic);
    for (const other of others) lexicon.sharedKeys.set(other, standard);
  }
}

/** Comes after the dictionaries, whose rules would give these verbs stems that they do not have. */
export function replaceIrregularVerbs(lexicon: Lexicon): void {
  for (const [entry, stems] of Object.entries(IRREGULAR_VERBS)) {
    const [lemma, root] = entry.split('/');
    const spellings = [...lexicon.sharedKeys].filter(([, key]) => key === foldArabic(lemma)).map(([other]) => other);
    for (const spelling of [lemma, ...spellings]) {
      for (const lexeme of lexicon.find(spelling, 'verb')) lexicon.remove(lexeme);
    }
    const lexeme = lexicon.add(lemma, 'VERB', root, 'spoken');
    lexeme.listed.fill(true);
    addStems(lexeme, irregularStems(stems));
  }
}

function readFunctionWords(lexicon: Lexicon, words: FunctionWords): Lexeme[] {
  return (Object.entries(words) as [Tag, string][]).flatMap(([tag, list]) =>
    entriesOf(list).map((entry) => {
      const [spellings, features] = entry.split(':');
      const forms = spellings.split(',');
      const lemma = forms[0].replace(/[+-]$/, '').replaceAll('_', ' ');
      const lexeme =
        lexicon.homographs(lemma).find((other) => other.tag === tag && other.lemma === lemma && !other.root) ??
        lexicon.add(lemma, tag, undefined, 'spoken');
      for (const [rank, form] of forms.entries()) {
        const category: StemCategory = form.endsWith('+') ? 'host' : form.endsWith('-') ? 'boundHost' : 'particle';
        const share = rank === 0 || category === 'boundHost' ? 1 : 0.2;
        addStems(lexeme, [{ letters: form.replace(/[+_\u064e-]/g, ''), category, share, features }]);
      }
      return lexeme;
    }),
  );
}

function readVocabulary(lexicon: Lexicon, roots: RootFinder, vocabulary: Vocabulary): Lexeme[] {
  const read = (list: string | undefined, tag: Tag, add: (lexeme: Lexeme, others: string[]) => void): Lexeme[] =>
    entriesOf(list).flatMap((entry) => {
      const [forms, root] = entry.split('/');
      const [lemma, ...others] = forms.split(',');
      const isForeign = list === vocabulary.loans || list === vocabulary.loanVerbs || tag === 'PROPN';
      const known = lexicon.find(lemma, classOf(tag), root).filter((lexeme) => lexeme.lemma === lemma);
      const found = isForeign ? undefined : (root ?? roots.find(lemma, tag === 'VERB'));
      const lexemes = known.length > 0 ? known : [lexicon.add(lemma, tag, found, 'spoken')];
      for (const lexeme of lexemes) {
        // Dictionaries give some loans a root after the fact; a native verb may share a borrowed one's letters.
        if (isForeign && tag !== 'VERB') lexeme.root = undefined;
        if (lexeme.stems.length === 0 || list === vocabulary.gendered) {
          addRegularStems(lexeme, list === vocabulary.gendered);
        }
        add(lexeme, others);
      }
      return lexemes;
    });
  const addPlurals = (lexeme: Lexeme, plurals: string[]): void => {
    for (const plural of plurals) {
      addStems(lexeme, pluralStems(plural, 0.3));
      absorb(lexicon, lexeme, plural);
    }
  };
  const addVerbSpellings = (lexeme: Lexeme, spellings: string[]): void => {
    for (const spelling of spellings) addStems(lexeme, verbStems(spelling, undefined));
  };
  return [
    ...read(vocabulary.verbs, 'VERB', addVerbSpellings),
    ...read(vocabulary.loanVerbs, 'VERB', addVerbSpellings),
    ...read(vocabulary.nouns, 'NOUN', addPlurals),
    ...read(vocabulary.gendered, 'NOUN', (lexeme, plurals) => {
      addPlurals(lexeme, plurals);
      absorb(lexicon, lexeme, `${lexeme.lemma}ة`);
    }),
    ...read(vocabulary.loans, 'NOUN', (lexeme, forms) => {
      for (const form of forms) addStems(lexeme, nounStems(form, undefined, false));
    }),
    ...read(vocabulary.names, 'PROPN', (lexeme, spellings) => {
      addStems(
        lexeme,
        spellings.map((letters) => ({ letters, category: 'name', share: 0.3 })),
      );
    }),
  ];
}

/** A dictionary may list a word's feminine or plural as a lemma of its own, which would part it from its word. */
function absorb(lexicon: Lexicon, lexeme: Lexeme, form: string): void {
  for (const other of lexicon.find(form, 'nominal', lexeme.root ?? '')) {
    if (other !== lexeme && other.origin === 'dictionary') lexicon.remove(other);
  }
}
