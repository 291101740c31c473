import { styleText } from 'node:util';
import type { Match } from '../../pipeline/match/types.ts';
import type { Pronunciation } from '../../pipeline/phonetics/types.ts';
import type { Analysis, Token } from '../../pipeline/types.ts';
import type { InputText } from './input.ts';

const SHOWN_CANDIDATES = 2;
const LEAST_SHOWN = 0.1;
const WIDEST_COLUMN = 20;

/** Chat must not steer the terminal, nor reorder the line around it. */
function inert(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

const percent = (probability: number): string => `${Math.round(probability * 100)}%`;
const widthOf = (text: string): number => [...text.replace(/[\p{M}\p{Cf}]/gu, '')].length;

function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries())
      widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column] ?? 0, widthOf(cell)));
  }
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, widths[column] - widthOf(cell)));
  return rows.map((row) => `  ${inert(row.map(padded).join('  ')).trimEnd()}\n`).join('');
}

export function formatAnalysis({ text, normalized, isArabizi, dialect, tokens }: Analysis): string {
  if (text.trim() === '') return '';
  const words = tokens.filter(({ arabic }) => arabic !== undefined);
  const verdict = isArabizi ? `Arabizi, ${dialect}` : words.length > 0 ? `Arabic script, ${dialect}` : 'not Arabizi';
  const reading = isArabizi ? `${styled('bold', inert(normalized))}\n` : '';
  return `${inert(text)}  ${styled('dim', `(${verdict})`)}\n${reading}${table(words.map(wordRow))}\n`;
}

function wordRow({
  text,
  arabic = '',
  confidence = 1,
  candidates = [],
  pos,
  lemma,
  root,
  analysedBy,
}: Token): string[] {
  const others = candidates.filter(({ probability }) => probability >= LEAST_SHOWN).slice(0, SHOWN_CANDIDATES);
  return [
    text,
    arabic,
    percent(confidence).padStart(4),
    ...(analysedBy === 'stemmer' ? ['', 'no analysis'] : [pos ?? '', lemma ? `lemma ${lemma}` : '']),
    root ? `root ${root}` : '',
    others.map(({ arabic: other, probability }) => `or ${other} ${percent(probability)}`).join(', '),
  ];
}

export function formatMatches({ line, text }: InputText, matches: readonly Match[]): string {
  if (matches.length === 0) return '';
  let marked = '';
  let copied = 0;
  for (const { start, end } of matches) {
    if (start < copied) continue;
    marked += inert(text.slice(copied, start)) + styled(['red', 'bold'], `[${inert(text.slice(start, end))}]`);
    copied = end;
  }
  const rows = matches.map(({ keyword, confidence, reason }) => [keyword, percent(confidence).padStart(4), reason]);
  return `${styled('dim', `${line}:`)} ${marked}${inert(text.slice(copied))}\n${table(rows)}`;
}

export function formatPronunciation({ text, ipa, sampa, spellings }: Pronunciation): string {
  if (text.trim() === '') return '';
  if (spellings.length === 0) return `${inert(text)}  ${styled('dim', '(no Arabic script)')}\n\n`;
  const rows = [
    ['IPA', ipa],
    ['SAMPA', sampa],
    ['Arabizi', spellings.join(', ')],
  ];
  return `${inert(text)}\n${table(rows)}\n`;
}
