export const MAGHREBI = ['tn', 'dz', 'ma'] as const;
export const EASTERN = ['eg', 'lev', 'gulf'] as const;

/** Languages that Arabizi's writers seldom mix in. `unlisted` stands for all those that have no model of their own. */
export const THIRD_LANGUAGES = ['de', 'es', 'hi', 'id', 'it', 'mt', 'pt', 'sw', 'tr', 'ur', 'unlisted'] as const;

/** Whatever Latin script may hold, in the order of the model's columns. `chat` is the English of games and messengers. */
export const VARIETIES = [...MAGHREBI, ...EASTERN, 'en', 'fr', 'chat', 'name', ...THIRD_LANGUAGES] as const;
export type Variety = (typeof VARIETIES)[number];

export const COLUMN = Object.fromEntries(VARIETIES.map((name, column) => [name, column])) as Record<Variety, number>;

/** Varieties that share a vocabulary, and so a list of skeletons. */
export const FAMILIES: readonly (readonly Variety[])[] = [MAGHREBI, EASTERN, ['en', 'chat'], ['fr'], ['hi', 'ur']];
