import { DIALECTS } from '../../pipeline/dialect.ts';
import type { StemCategory, Tag } from '../../pipeline/morphology/model.ts';

import { IRREGULAR_VERBS } from './dialects/common.ts';
import { DIALECT_TABLES } from './dialects/index.ts';
import { entriesOf, type FunctionWords, type Vocabulary } from './dialects/table.ts';
import { addRegularStems, regularStems } from './dictionaries.ts';
import { addStems, classOf, type Lexeme, type Lexicon } from './lexicon.ts';
import { pluralStems } from './noun-stems.ts';
import type { RootFinder } from './root-finder.ts';
import { irregularStems } from './verb-stems.ts';

const SPELLING_SHARE = 0.3;
const PLURAL_SHARE = 0.3;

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
}

/** Comes after the dictionaries, whose rules would give these verbs stems that they do not have. */
export function replaceIrregularVerbs(lexicon: Lexicon): void {
  for (const [entry, stems] of Object.entries(IRREGULAR_VERBS)) {
    const [forms, root] = entry.split('/');
    const [lemma, ...spellings] = forms.split(',');
    for (const spelling of [lemma, ...spellings]) {
      for (const lexeme of lexicon.find(spelling, 'verb')) lexicon.remove(lexeme);
    }
    const lexeme = lexicon.add(lemma, 'VERB', root, 'spoken');
    lexeme.listed.fill(true);
    addStems(lexeme, irregularStems(stems));
    for (const spelling of spellings) lexicon.alias(spelling, lexeme);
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

const TAG_OF_LIST: Record<keyof Vocabulary, Tag> = {
  verbs: 'VERB',
  loanVerbs: 'VERB',
  nouns: 'NOUN',
  gendered: 'NOUN',
  loans: 'NOUN',
  names: 'PROPN',
};

function readVocabulary(lexicon: Lexicon, roots: RootFinder, vocabulary: Vocabulary): Lexeme[] {
  return (Object.entries(vocabulary) as [keyof Vocabulary, string][]).flatMap(([list, entries]) =>
    entriesOf(entries).flatMap((entry) => readWord(lexicon, roots, list, entry)),
  );
}

function readWord(lexicon: Lexicon, roots: RootFinder, list: keyof Vocabulary, entry: string): Lexeme[] {
  const [forms, listedRoot] = entry.split('/');
  const [singulars, ...plurals] = forms.split(',');
  const [lemma, ...spellings] = singulars.split('=');
  const tag = TAG_OF_LIST[list];
  const isGendered = list === 'gendered';
  const isForeign = list === 'loans' || list === 'loanVerbs' || list === 'names';
  const known = lexicon.find(lemma, classOf(tag), listedRoot).filter((lexeme) => lexeme.lemma === lemma);
  const root = isForeign ? undefined : (listedRoot ?? roots.find(lemma, tag === 'VERB'));
  const lexemes = known.length > 0 ? known : [lexicon.add(lemma, tag, root, 'spoken')];
  for (const lexeme of lexemes) {
    // Dictionaries give some loans a root after the fact.
    if (isForeign) lexeme.root = undefined;
    if (lexeme.stems.length === 0 || isGendered) addRegularStems(lexeme, isGendered);
    for (const spelling of spellings) {
      const stems = regularStems({ lemma: spelling, tag, root: lexeme.root }, isGendered);
      addStems(
        lexeme,
        stems.map((stem) => ({ ...stem, share: stem.share * SPELLING_SHARE })),
      );
    }
    for (const plural of plurals) addStems(lexeme, pluralStems(plural, PLURAL_SHARE));
    for (const form of [...spellings, ...plurals, ...(isGendered ? [`${lemma}ة`] : [])]) absorb(lexicon, lexeme, form);
  }
  return lexemes;
}

/** A dictionary may list a word's feminine or plural as a lemma of its own, which would part it from its word. */
function absorb(lexicon: Lexicon, lexeme: Lexeme, form: string): void {
  for (const other of lexicon.find(form, classOf(lexeme.tag), lexeme.root ?? '')) {
    if (other !== lexeme && !other.listed.includes(true)) lexicon.remove(other);
  }
}
