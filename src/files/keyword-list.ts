import { stringify } from 'csv-stringify/sync';
import type { MatchMode } from '../pipeline/match/types.ts';
import type { Severity } from '../store/schema/guilds.ts';
import { type DecodeOptions, decodeText } from './decode.ts';
import { FileError } from './file-error.ts';
import { LINE_END } from './lines.ts';
import { columnName, findHeader, type Header, type Row, RowReader } from './table.ts';

export interface ListedKeyword {
  /** As written, without the blanks around it. */
  text: string;
  line: number;
  mode?: MatchMode;
  severity?: Severity;
  allowed?: string[];
}

/** The columns of an exported list, in order. People keep these files: add at the end, and rename none. */
const COLUMNS = ['keyword', 'mode', 'severity', 'allowed'] as const;
type Column = (typeof COLUMNS)[number];

const COLUMN_NAMES = namesOf<Column>({
  keyword: 'keyword, keywords, mot-clé, mots-clés, الكلمة المفتاحية, الكلمات المفتاحية',
  mode: 'mode, match, match mode, الوضع, النمط, المطابقة',
  severity: 'severity, level, gravité, sévérité, الخطورة, الشدة',
  allowed: 'allowed, allow, exceptions, autorisés, المسموح',
});
/** These could be keywords themselves, so they name the column only beside another name, or atop a table. */
const VAGUE_NAMES = namesOf({ keyword: 'word, words, text, term, phrase, mot, mots, terme, كلمة, الكلمة, الكلمات' });
const MODES = namesOf<MatchMode>({ word: 'word, mot, كلمة', root: 'root, racine, جذر', exact: 'exact, exacte, حرفي' });
const SEVERITIES = namesOf<Severity>({
  low: 'low, faible, basse, منخفضة',
  medium: 'medium, moyenne, متوسطة',
  high: 'high, haute, élevée, عالية',
});

const LIST_SEPARATORS = [',', '،', ';', '؛', '\t'];
const LOST_LETTERS = /\ufffd|^[?\s*]*\?\?[?\s*]*$/;
/** Where a spreadsheet would start a formula or drop a number's digits. An apostrophe there keeps it text. */
const LIVE_CELL = `['"]*[=+\\-@＝＋－＠]|'*(?:0\\d+|\\d{12,})$`;
const NEEDS_GUARD = new RegExp(`(?<=^|;)(?=${LIVE_CELL})`, 'g');
const GUARD = new RegExp(`(?<=^|;)'(?=${LIVE_CELL})`, 'g');

function namesOf<Value extends string>(lists: Record<Value, string>): ReadonlyMap<string, Value> {
  const entries = Object.entries<string>(lists);
  return new Map(entries.flatMap(([value, list]) => list.split(',').map((name) => [columnName(name), value as Value])));
}

/**
 * Reads a list as people save it: a keyword a line, or between commas, or a table with a header. Duplicates count
 * once. A bad row throws a `FileError` that names its line; limits are the caller's to apply.
 */
export function parseKeywordList(bytes: Uint8Array, options?: DecodeOptions): ListedKeyword[] {
  const text = decodeText(bytes, options);
  if (/^\s*(?:\{\s*"|\[\s*[{"])/.test(text)) throw new FileError('json');
  // A list copied from a chat brings its code fence.
  const lines = text.split(LINE_END).map((line) => line.replace(/^```\w*\s*$/, ''));
  const header = headerOf(lines);
  const keywords = header ? readTable(lines, header) : readList(lines);
  if (keywords.length === 0) throw new FileError('noKeywords');
  const damaged = keywords.find(({ text, allowed = [] }) => [text, ...allowed].some((term) => LOST_LETTERS.test(term)));
  if (damaged) throw new FileError('damaged', damaged.line);
  return withoutDuplicates(keywords);
}

function headerOf(lines: readonly string[]): Header | undefined {
  const header = findHeader(lines, (columns) =>
    columns.some((name) => COLUMN_NAMES.get(name) === 'keyword' || VAGUE_NAMES.has(name)),
  );
  if (!header) return undefined;
  const { columns, line, delimiter } = header;
  const names = columns.filter((name) => name !== '');
  if (names.some((name) => (COLUMN_NAMES.get(name) ?? 'keyword') !== 'keyword') && names.length > 1) return header;
  // With no setting beside it, the name may be just one more keyword of a list.
  const isFilled = (text: string): boolean => /[\p{L}\d]/u.test(text);
  const below = lines.slice(line).filter(isFilled);
  const isAtop = lines.slice(0, line - 1).filter(isFilled).length <= 1 || !isFilled(lines[line - 2]);
  const isSure = names.some((name) => COLUMN_NAMES.has(name));
  if (names.some((name) => SEVERITIES.has(name))) return undefined;
  const isTable = names.length > 1 ? below.length > 0 && below.every((text) => text.includes(delimiter)) : isSure;
  return isAtop && isTable && (isSure || line === 1) ? header : undefined;
}

function rowsOf(lines: readonly string[], delimiters: readonly string[], skipped: number): Row[] {
  const reader = new RowReader(delimiters, skipped + 1);
  const rows = lines.slice(skipped).flatMap((text) => reader.push(text) ?? []);
  reader.end();
  return rows.map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) }));
}

function readList(lines: readonly string[]): ListedKeyword[] {
  const rows = rowsOf(lines, LIST_SEPARATORS, Number(/^sep=.$/i.test(lines[0])));
  const hasSetting = ({ cells }: Row): boolean =>
    cells.length <= COLUMNS.length && [MODES, SEVERITIES].some((names) => names.has(columnName(cells[1] ?? '')));
  if (rows.length > 1 && rows.filter(hasSetting).length > rows.length / 2) {
    throw new FileError('noHeader', rows[0].line, COLUMNS.join(','));
  }
  return rows.flatMap(({ line, cells }) => {
    // A stray quote would otherwise swallow the keywords up to the next one.
    if (cells.some((cell) => cell.includes('\n'))) throw new FileError('badQuote', line);
    return cells.filter((text) => text !== '').map((text) => ({ text, line }));
  });
}

function readTable(lines: readonly string[], { line: headerLine, delimiter, columns }: Header): ListedKeyword[] {
  const positionOf = (column: Column): number => columns.findIndex((name) => COLUMN_NAMES.get(name) === column);
  const keywordAt =
    positionOf('keyword') >= 0 ? positionOf('keyword') : columns.findIndex((name) => VAGUE_NAMES.has(name));
  const positions = [keywordAt, ...COLUMNS.slice(1).map(positionOf)];
  return rowsOf(lines, [delimiter], headerLine).flatMap(({ line, cells }) => {
    if (cells.every((cell, index) => columnName(cell) === columns[index])) return [];
    const extra = cells.slice(columns.length).find((cell) => cell !== '');
    if (extra !== undefined) throw new FileError('extraCell', line, extra);
    const [text, mode, severity, allowed] = positions.map((position) => (cells[position] ?? '').replace(GUARD, ''));
    if (text === '') throw new FileError('missingKeyword', line);
    if (text.includes('\n')) throw new FileError('badQuote', line);
    const keyword: ListedKeyword = { text, line };
    if (mode !== '') keyword.mode = MODES.get(columnName(mode)) ?? refuse('badMode', line, mode);
    if (severity !== '')
      keyword.severity = SEVERITIES.get(columnName(severity)) ?? refuse('badSeverity', line, severity);
    if (allowed !== '') keyword.allowed = splitAllowed(allowed);
    return keyword;
  });
}

function refuse(fault: 'badMode' | 'badSeverity', line: number, value: string): never {
  throw new FileError(fault, line, value);
}

/** Spellings stand between bars; a backslash keeps a bar or a backslash inside one. */
function splitAllowed(cell: string): string[] {
  const spellings = cell.match(/(?:\\[\\|]|[^|\n])+/g) ?? [];
  return spellings.map((spelling) => spelling.trim().replace(/\\([\\|])/g, '$1')).filter((spelling) => spelling !== '');
}

function withoutDuplicates(keywords: readonly ListedKeyword[]): ListedKeyword[] {
  const distinct = new Map<string, ListedKeyword>();
  for (const keyword of keywords) {
    const key = keyword.text.normalize('NFC').toLowerCase();
    const first = distinct.get(key) ?? keyword;
    const differs = (setting: 'mode' | 'severity'): boolean =>
      first[setting] !== undefined && keyword[setting] !== undefined && first[setting] !== keyword[setting];
    if (differs('mode') || differs('severity')) throw new FileError('conflict', keyword.line, keyword.text);
    const merged = { ...keyword, ...first };
    if (first !== keyword && first.allowed && keyword.allowed)
      merged.allowed = [...new Set([...first.allowed, ...keyword.allowed])];
    distinct.set(key, merged);
  }
  return [...distinct.values()];
}

/** A CSV file, to be saved as UTF-8, that Excel opens with its Arabic intact and `parseKeywordList` reads back. */
export function formatKeywordList(
  keywords: readonly { text: string; mode: MatchMode; severity: Severity; allowed: readonly string[] }[],
): string {
  const rows = keywords.map(({ text, mode, severity, allowed }) => {
    const spellings = allowed.map((spelling) => spelling.replace(/[\\|]/g, '\\$&')).join(' | ');
    return [text, mode, severity, spellings].map((cell) => cell.replace(NEEDS_GUARD, "'"));
  });
  return stringify([[...COLUMNS], ...rows], { bom: true, record_delimiter: 'windows' });
}
