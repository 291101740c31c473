import { ARABIC, ARABIZI, FOREIGN, OTHER } from '../../pipeline/detect/features.ts';
import { VARIETIES, type Variety } from '../../pipeline/detect/varieties.ts';
import { type TextToken, tokenize } from '../../pipeline/text/tokenize.ts';
import type { Corpus } from '../corpus.ts';

export const UNKNOWN = -1;

export interface Message {
  variety: Variety;
  tokens: TextToken[];
  /** One of `LABELS` for each token, or `UNKNOWN`. */
  labels: number[];
}

const SETTLED = { arabic: ARABIC, foreign: FOREIGN, other: OTHER };

export function isWestern({ variety }: Message): boolean {
  return variety === 'en' || variety === 'fr';
}

/** A message whose Latin words all have one label. */
export function labelAlike(variety: Variety, text: string, label: number): Message {
  const tokens = tokenize(text);
  return { variety, tokens, labels: tokens.map(({ kind }) => (kind === 'latin' ? label : SETTLED[kind])) };
}

export function joinMessages(variety: Variety, parts: readonly Message[]): Message {
  return { variety, tokens: parts.flatMap(({ tokens }) => tokens), labels: parts.flatMap(({ labels }) => labels) };
}

export function sliceMessage({ variety, tokens, labels }: Message, start: number, end?: number): Message {
  return { variety, tokens: tokens.slice(start, end), labels: labels.slice(start, end) };
}

/** The messages whose every token is labelled. */
export function readTagged(corpus: Corpus): Message[] {
  const labels: Record<string, number> = { arabizi: ARABIZI, foreign: FOREIGN };
  return (['tn', 'dz'] as const).flatMap((variety) =>
    corpus.messages(variety).map((rows) =>
      joinMessages(
        variety,
        rows.map(({ text, lang }) => labelAlike(variety, text, labels[lang] ?? UNKNOWN)),
      ),
    ),
  );
}

/** The messages labelled as a whole. Those in Arabizi hold French and English too, so their words' labels are unknown. */
export function readUntagged(corpus: Corpus): { arabizi: Message[]; foreign: Message[] } {
  const messages = { arabizi: [] as Message[], foreign: [] as Message[] };
  for (const { label, variety, text } of corpus.rows('messages', ['label', 'variety', 'text'])) {
    const known = VARIETIES.find((name) => name === variety) ?? 'unlisted';
    if (label === 'other') messages.foreign.push(labelAlike(known, text, FOREIGN));
    else messages.arabizi.push(labelAlike(known, text, UNKNOWN));
  }
  return messages;
}
