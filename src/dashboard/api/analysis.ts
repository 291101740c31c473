import { z } from 'zod';
import { DIALECT_CHOICES, DIALECTS } from '../../pipeline/dialect.ts';
import { span } from './common.ts';

/** The longest message that Discord lets anyone send. */
export const MAX_MESSAGE_LENGTH = 4000;

const token = span.extend({
  text: z.string(),
  plain: z.string().describe('With styling and evasion undone'),
  lang: z.enum(['arabizi', 'arabic', 'foreign', 'other']),
  arabiziProbability: z.number().optional(),
  arabic: z.string().optional(),
  confidence: z.number().optional(),
  candidates: z
    .array(z.object({ arabic: z.string(), probability: z.number() }))
    .readonly()
    .optional(),
  segments: z.array(z.string()).readonly().optional(),
  stem: z.string().optional(),
  lemma: z.string().optional(),
  root: z.string().optional(),
  pattern: z.string().optional(),
  pos: z.string().optional(),
  features: z
    .object({
      person: z.literal([1, 2, 3]).optional(),
      gender: z.enum(['masculine', 'feminine']).optional(),
      number: z.enum(['singular', 'dual', 'plural']).optional(),
      aspect: z.enum(['perfective', 'imperfective', 'imperative']).optional(),
      negated: z.boolean().optional(),
    })
    .optional(),
  analysedBy: z.enum(['lexicon', 'pattern', 'stemmer']).optional(),
});
export type Token = z.input<typeof token>;

export const analysis = z.object({
  text: z.string(),
  isArabizi: z.boolean(),
  dialect: z.enum(DIALECTS),
  normalized: z.string(),
  tokens: z.array(token),
});
export type Analysis = z.input<typeof analysis>;

export const match = span.extend({
  keyword: z.string(),
  text: z.string(),
  arabic: z.string().nullish(),
  confidence: z.number(),
  kind: z.enum(['spelling', 'disguised', 'wildcard', 'transliteration', 'inflection', 'root']),
  reason: z.string(),
});
export type Match = z.input<typeof match>;

export const playgroundRequest = z.strictObject({
  text: z.string().min(1).max(MAX_MESSAGE_LENGTH),
  dialect: z.enum(DIALECT_CHOICES).optional(),
  assumeArabizi: z.boolean().optional(),
});

export const playgroundResult = z.object({
  analysis,
  matches: z.array(match),
  milliseconds: z.number().describe('To a worker and back, through the queue'),
});
export type PlaygroundResult = z.input<typeof playgroundResult>;

export const pronunciationRequest = z.strictObject({
  text: z.string().min(1).max(200),
  dialect: z.enum(DIALECT_CHOICES).optional(),
});

export const pronunciation = z.object({ ipa: z.string(), sampa: z.string(), spellings: z.array(z.string()) });
export type Pronunciation = z.input<typeof pronunciation>;
