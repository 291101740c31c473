import { COLUMN, THIRD_LANGUAGES } from './varieties.ts';

/** A kind of text: how common it is, and the shares of its words that each source gives. */
export interface Blend {
  prior: number;
  maghrebi: number;
  eastern: number;
  en: number;
  fr: number;
  chat: number;
  third: number;
  /** The variety that `third` is the share of. */
  thirdColumn: number;
}

/** One literal gives all blends one hidden class; spreading defaults would not, and reading them would be slow. */
function complete(shares: Partial<Blend>): Blend {
  const { prior = 0, maghrebi = 0, eastern = 0, en = 0, fr = 0, chat = 0, third = 0, thirdColumn = 0 } = shares;
  return { prior, maghrebi, eastern, en, fr, chat, third, thirdColumn };
}

const WITH_ARABIZI: Partial<Blend>[] = [
  { prior: 0.08, maghrebi: 0.88, eastern: 0.03, fr: 0.07, en: 0.01, chat: 0.01 },
  { prior: 0.03, maghrebi: 0.35, fr: 0.58, en: 0.05, chat: 0.02 },
  { prior: 0.08, eastern: 0.85, maghrebi: 0.03, en: 0.09, chat: 0.02, fr: 0.01 },
  { prior: 0.03, eastern: 0.3, maghrebi: 0.03, en: 0.62, chat: 0.04, fr: 0.01 },
];
const ENGLISH_OR_FRENCH: Partial<Blend>[] = [
  { prior: 0.3, en: 0.95, chat: 0.05 },
  { prior: 0.3, en: 0.3, chat: 0.7 },
  { prior: 0.15, fr: 0.95, en: 0.02, chat: 0.03 },
];
const OTHER_LANGUAGES: Partial<Blend>[] = THIRD_LANGUAGES.map((name) => ({
  ...(name === 'hi' || name === 'ur' ? { prior: 0.03, third: 0.82, en: 0.16 } : { prior: 0.02, third: 0.94, en: 0.04 }),
  chat: 0.02,
  thirdColumn: COLUMN[name],
}));

export const BLENDS: readonly Blend[] = [...WITH_ARABIZI, ...ENGLISH_OR_FRENCH, ...OTHER_LANGUAGES].map(complete);
export const FIRST_THIRD_BLEND: number = WITH_ARABIZI.length + ENGLISH_OR_FRENCH.length;
