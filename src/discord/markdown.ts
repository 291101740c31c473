import type { Span } from '../pipeline/types.ts';

/** Mentions, custom emoji and timestamps show as they did in the original. They format nothing, and ping nobody. */
const TAG = /<(?:@[!&]?\d{1,20}|#\d{1,20}|a?:\w{1,32}:\d{1,20}|t:-?\d{1,13}(?::[a-zA-Z])?)>/;
/** Inline marks, the start of a link or an invite, and marks that begin a line. */
const MARK = /[\\*_~|`[\]<]|:(?=\/\/)|(?<=\w\.\w{2,8})\/|(?=[>#+-])(?<=^\s*)[>#+-]|\.(?<=^\s*\d+\.)/;
const TAG_OR_MARK = new RegExp(`(${TAG.source})|${MARK.source}`, 'gm');
/** Controls, and the characters that reverse or isolate what follows them. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const ELLIPSIS = '…';
const MAX_LINES = 20;

/** Makes anyone's text show as it was typed: no formatting, no link, no change of direction. */
export function escapeText(text: string): string {
  return text
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(UNPRINTABLE, '')
    .replace(TAG_OR_MARK, (found, tag) => tag ?? `\\${found}`)
    .replace(/@(?=everyone|here)/g, '@\u200b');
}

/** Keeps a run of either direction from reordering its neighbours. */
export function isolate(markdown: string): string {
  return `\u2068${markdown}\u2069`;
}

function merge(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((first, second) => first.start - second.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** Widens a cut that would fall inside a surrogate pair. */
function wholeCharacters(text: string, { start, end }: Span): Span {
  const splits = (index: number): number => Number((text.codePointAt(index - 1) ?? 0) > 0xffff);
  return { start: Math.max(0, start - splits(start)), end: Math.min(text.length, end + splits(end)) };
}

function render(text: string, windows: readonly Span[], marks: readonly Span[]): string {
  let markdown = '';
  let position = 0;
  for (const { start, end } of merge(windows.map((window) => wholeCharacters(text, window)))) {
    if (start > position) markdown += ELLIPSIS;
    position = start;
    for (const mark of marks) {
      if (mark.end <= position || mark.start >= end) continue;
      const [from, to] = [Math.max(position, mark.start), Math.min(end, mark.end)];
      const marked = escapeText(text.slice(from, to));
      markdown += escapeText(text.slice(position, from)) + (marked.trim() ? `__**${marked}**__` : marked);
      position = to;
    }
    markdown += escapeText(text.slice(position, end));
    position = end;
  }
  const lines = (position < text.length ? markdown + ELLIPSIS : markdown).trim().split(/\n+/);
  // A wall of line breaks would push everything else off the screen.
  return lines.join(lines.length > MAX_LINES ? ' ' : '\n');
}

/** The widest rendering that fits, given that a wider one is longer. */
function widest(maxWidth: number, maxLength: number, renderAt: (width: number) => string): string {
  let best = '';
  for (let low = 0, high = maxWidth; low <= high; ) {
    const width = (low + high) >> 1;
    const markdown = renderAt(width);
    if (markdown.length <= maxLength) [best, low] = [markdown, width + 1];
    else high = width - 1;
  }
  return best;
}

/** Escapes a text and marks its spans. If it is too long, keeps what surrounds the spans, or else its start. */
export function excerpt(text: string, maxLength: number, spans: readonly Span[] = []): string {
  const marks = merge(spans.map((span) => wholeCharacters(text, span)));
  const whole = text.length <= maxLength ? render(text, [{ start: 0, end: text.length }], marks) : undefined;
  if (whole !== undefined && whole.length <= maxLength) return whole;

  const around = (margin: number): string =>
    render(
      text,
      marks.map(({ start, end }) => ({ start: start - margin, end: end + margin })),
      marks,
    );
  if (marks.length > 0 && around(0).length <= maxLength) return widest(maxLength, maxLength, around);
  const start = marks[0]?.start ?? 0;
  return widest(maxLength, maxLength, (width) => render(text, [{ start, end: start + width }], marks));
}

/** An excerpt that can stand inside a line. */
export function inline(text: string, maxLength: number, spans: readonly Span[] = []): string {
  return isolate(excerpt(text.replace(/[\n\t\u2028\u2029]/g, ' '), maxLength - isolate('').length, spans));
}

/** Joins as many of the first items as fit, and then says how many are left out. */
export function fitList(items: readonly string[], maxLength: number, separator = '\n'): string {
  let [count, length] = [0, 0];
  const rest = (shown: number): string => (shown < items.length ? `+${items.length - shown}` : '');
  for (const item of items) {
    length += item.length + separator.length;
    if (length + rest(count + 1).length > maxLength) break;
    count++;
  }
  return [...items.slice(0, count), rest(count)].filter(Boolean).join(separator);
}
