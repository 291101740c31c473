export type Locale = 'en' | 'fr' | 'ar';

/** The same wording in each language that the bot speaks. */
export type Translated<Wording> = Record<Locale, Wording>;

/** `tag` is one of ours or one of Discord's, such as `en-GB`. English stands in for the languages that we lack. */
export function localize<Wording>(translations: Translated<Wording>, tag: string): Wording {
  const language = tag.split('-')[0];
  return translations[language === 'fr' || language === 'ar' ? language : 'en'];
}
