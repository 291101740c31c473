import { type Locale, localize, type Translated } from '../../discord/locale.ts';
import { ARABIC } from './ar.ts';
import { ENGLISH, type Wording } from './en.ts';
import { FRENCH } from './fr.ts';

export type { Wording };

export const WORDING: Translated<Wording> = { en: ENGLISH, fr: FRENCH, ar: ARABIC };

/** Each in its own words. */
export const LANGUAGES: Translated<string> = { en: 'English', fr: 'Français', ar: 'العربية' };

/** The nearest that the bot speaks to one of Discord's locales. */
export function localeOf(tag: string): Locale {
  return localize<Locale>({ en: 'en', fr: 'fr', ar: 'ar' }, tag);
}

/** Discord lists no Arabic locale, so in a server that chose Arabic it takes the place of English. */
export function replyLocale(userTag: string, serverLocale?: string): Locale {
  const own = localeOf(userTag);
  return own === 'en' && serverLocale === 'ar' ? 'ar' : own;
}
