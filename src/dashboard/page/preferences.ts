import { type Context, createContext } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import { createFormats, type Formats } from './formats.ts';
import { ar } from './locales/ar.ts';
import { en, type Words } from './locales/en.ts';
import { fr } from './locales/fr.ts';

export const LANGUAGES = { en, fr, ar };
export type Language = keyof typeof LANGUAGES;
type Theme = 'light' | 'dark';

export interface Preferences {
  language: Language;
  rtl: boolean;
  theme: Theme;
  t: Words;
  format: Formats;
  setLanguage(language: Language): void;
  setTheme(theme: Theme): void;
}

const LANGUAGE_KEY = 'rasid.language';
const THEME_KEY = 'rasid.theme';

function preferredLanguage(): Language {
  const wanted = [localStorage.getItem(LANGUAGE_KEY) ?? '', ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wanted.find((tag): tag is Language => tag in LANGUAGES) ?? 'en';
}

function preferredTheme(): Theme {
  const saved = localStorage.getItem(THEME_KEY);
  return (saved ? saved === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches) ? 'dark' : 'light';
}

/** The browser's own, until the reader chooses. They are applied to the document before anything is drawn with them. */
export function useStoredPreferences(): Preferences {
  const [language, setLanguage] = useState(preferredLanguage);
  const [theme, setTheme] = useState(preferredTheme);
  return useMemo(() => {
    const rtl = language === 'ar';
    Object.assign(document.documentElement, { lang: language, dir: rtl ? 'rtl' : 'ltr' }).dataset.theme = theme;
    return {
      language,
      rtl,
      theme,
      t: LANGUAGES[language],
      format: createFormats(language),
      setLanguage(chosen) {
        localStorage.setItem(LANGUAGE_KEY, chosen);
        setLanguage(chosen);
      },
      setTheme(chosen) {
        localStorage.setItem(THEME_KEY, chosen);
        setTheme(chosen);
      },
    };
  }, [language, theme]);
}

export const PreferencesContext: Context<Preferences | undefined> = createContext<Preferences | undefined>(undefined);

export function usePreferences(): Preferences {
  const preferences = useContext(PreferencesContext);
  if (!preferences) throw new Error('A component was rendered outside the app.');
  return preferences;
}
