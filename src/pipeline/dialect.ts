export const DIALECTS = ['tn', 'dz', 'ma', 'eg', 'lev', 'gulf', 'msa'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** `auto` picks a dialect for each message. */
export const DIALECT_CHOICES = ['auto', ...DIALECTS] as const;
export type DialectChoice = (typeof DIALECT_CHOICES)[number];

export function isMaghrebi(dialect: Dialect): boolean {
  return dialect === 'tn' || dialect === 'dz' || dialect === 'ma';
}
