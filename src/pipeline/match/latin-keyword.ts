import { type Dialect, isMaghrebi } from '../dialect.ts';
import { ANY_LEET, unleeted } from './disguises.ts';
import { reweighed } from './faithfulness.ts';
import { spellingKey } from './keys.ts';
import { CONVENTIONS, LONG_WORD, ownSenses, type Reading, SURELY_FOREIGN, type WordReader } from './word-reader.ts';

const SURELY_ARABIZI = 0.5;
/** Naming a dialect says that the keywords lean to it. */
const LEAST_IN_DIALECT = 0.1;
const CLEAR_READING = 0.35;
const OTHER_CONVENTION = 0.7;
/** What the Maghreb and the east read differently. */
const CONVENTIONAL = /[2789g]|ee|oo|sh/i;
/** Model-written: English that moderators list, that word counts lack, and that would pass for Arabizi. */
const CHAT_ENGLISH = new Set(
  'fag fags fuk fuq fak fck fuc kys kms stfu gtfo dik kok cok hoe thot nig niga kike wank'.split(' '),
);

export interface KeywordDialect {
  dialect: Dialect;
  /** Named by the server, and not guessed from the keyword. */
  isGiven: boolean;
}

/** How a Latin keyword reads in Arabic; not at all if it is English or French, or `kill` would catch every كل. */
export function readLatinKeyword(
  reader: WordReader,
  plain: string,
  arabiziProbability: number,
  where: KeywordDialect,
): Reading[] {
  if (isForeign(reader, plain.toLowerCase(), arabiziProbability, where.isGiven)) return [];
  const readings = readingsOf(reader, plain, where);
  return arabiziProbability >= SURELY_ARABIZI || isDictionaryWord(readings[0]) ? readings : [];
}

function isForeign(reader: WordReader, word: string, arabiziProbability: number, isDialectGiven: boolean): boolean {
  if (reader.isCommonForeignWord(word))
    return arabiziProbability < (isDialectGiven ? LEAST_IN_DIALECT : SURELY_ARABIZI);
  if (CHAT_ENGLISH.has(word) || (arabiziProbability < SURELY_FOREIGN && word.length < LONG_WORD)) return true;
  return /[014$]|55/.test(word) && unleeted(word, ANY_LEET).some((letters) => reader.isCommonForeignWord(letters));
}

function readingsOf(reader: WordReader, plain: string, { dialect, isGiven }: KeywordDialect): Reading[] {
  if (isGiven) return faithfulReadings(reader, plain, dialect, 1);
  // One word shows no more than its convention, and of the Maghreb's dialects Tunisian is read best.
  const [western, eastern] = CONVENTIONS;
  const [likelier, other] = isMaghrebi(dialect) ? [western, eastern] : [dialect, western];
  const readings = faithfulReadings(reader, plain, likelier, 1);
  if (isDictionaryWord(readings[0]) || (other === eastern && !CONVENTIONAL.test(plain))) return readings;
  return readings.concat(faithfulReadings(reader, plain, other, OTHER_CONVENTION));
}

/** Whoever types `kalb` as a keyword means كلب, however often chat writes قلب so. */
function faithfulReadings(reader: WordReader, plain: string, dialect: Dialect, weight: number): Reading[] {
  const { transliterator } = reader.engine;
  const candidates = reweighed(transliterator.candidates(plain, dialect), spellingKey(plain), 1);
  // A runner-up that no text holds is not what a moderator means, and analysing is most of a list's cost.
  const likely = candidates.filter(({ arabic }, rank) => rank === 0 || transliterator.frequency(arabic, dialect) > 0);
  return reader.readings(likely, dialect, weight);
}

function isDictionaryWord(reading: Reading | undefined): boolean {
  if (!reading?.entry.isKnown || reading.probability < CLEAR_READING) return false;
  return ownSenses(reading.entry)[0] === reading.entry.senses[0];
}
