import type { DialectChoice } from '../dialect.ts';

export const PHONETIZE_METHODS = ['crf', 'rules'] as const;
export type PhonetizeMethod = (typeof PHONETIZE_METHODS)[number];

export interface PhonetizeOptions {
  /** Default: `crf`. */
  method?: PhonetizeMethod;
  dialect?: DialectChoice;
}

export interface Pronunciation {
  text: string;
  ipa: string;
  sampa: string;
  /** Likely Arabizi spellings, likeliest first. */
  spellings: string[];
}
