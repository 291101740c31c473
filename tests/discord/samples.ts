import fc from 'fast-check';
import type { ActionTaken, AlertDetails, Hit } from '../../src/store/alerts.ts';

export const LONGEST_ID = '9223372036854775807';
const createdAt = new Date('2026-01-02T03:04:05Z');

export function hitOn(text: string, word: string, fields: Partial<Hit> = {}): Hit {
  const spanStart = text.indexOf(word);
  return {
    ...{ id: '1', alertId: '7', keyword: 'سرق', severity: 'medium', confidence: 0.93, kind: 'transliteration' },
    ...{ spanStart, spanEnd: spanStart + word.length, text: word, arabic: 'سرق', reason: `${word} reads as سرق` },
    ...fields,
  };
}

export function actionTaken(fields: Partial<ActionTaken> = {}): ActionTaken {
  const moderator = { moderatorId: '50', moderatorName: 'leila' };
  return { id: '1', alertId: '7', action: 'dismissed', detail: null, ...moderator, createdAt, ...fields };
}

export function sampleAlert(fields: Partial<AlertDetails> = {}): AlertDetails {
  const text = 'hedha sra9 flousi';
  return {
    ...{ id: '7', guildId: '1', channelId: '2', scopeChannelId: '2', messageId: '3', postId: '4' },
    ...{ authorId: '5', authorName: 'sami', text, normalized: 'هذا سرق فلوسي', createdAt, edited: false },
    ...{ severity: 'medium', source: 'live', status: 'open', reviewedAt: null, reviewerId: null, reviewerName: null },
    ...{ hits: [hitOn(text, 'sra9')], actions: [], before: [] },
    ...fields,
  };
}

const PIECES = ['*', '_', '`', '\\', '||', '\n', ' ', '\t', '# ', '> ', '1. ', '<@1>', '<', '@everyone', '[a](b)'];
const LETTERS = ['a', 'kalb ', 'كلب', '😀', '\u0301', '\ud83d', '\0', '\u202e', 'https://a.example/b'];

/** Text made of all that Discord or a length limit could trip on, in runs of any length. */
export function awkwardText(maxLength: number) {
  const run = fc.tuple(fc.constantFrom(...PIECES, ...LETTERS), fc.constantFrom(1, 1, 1, 3, 40, maxLength));
  return fc.array(run, { minLength: 1, maxLength: 12 }).map((runs) =>
    runs
      .map(([piece, times]) => piece.repeat(times))
      .join('')
      .slice(0, maxLength),
  );
}
