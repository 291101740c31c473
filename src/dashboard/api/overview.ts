import { z } from 'zod';
import { keywordRecord } from './alerts.ts';
import { id, instant } from './common.ts';

const counts = z.object({ messages: z.int(), arabizi: z.int(), alerts: z.int() });
export type Counts = z.input<typeof counts>;

const estimated = z.boolean().describe('The counts are scaled up from a uniform sample of the messages');

export const overview = z.object({
  totals: counts,
  hours: z.array(counts.extend({ hour: instant })).describe('Oldest first; quiet hours are left out'),
  channels: z.array(counts.extend({ id, name: z.string().nullable() })),
  keywords: z.array(keywordRecord),
  lemmas: z.object({ estimated, items: z.array(z.object({ lemma: z.string(), messages: z.int() })) }),
  rising: z
    .object({
      estimated,
      items: z.array(
        z.object({
          lemma: z.string(),
          messages: z.int(),
          growth: z.number().nullable().describe('Its share of messages over its earlier share; null for a new word'),
        }),
      ),
    })
    .describe('The seven days up to `to`, against the 21 before them'),
});
export type Overview = z.input<typeof overview>;
