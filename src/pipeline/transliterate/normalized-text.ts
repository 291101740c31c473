import type { Token } from '../types.ts';

/** The article as it is written before a noun, alone or on a preposition. */
const DETACHED_ARTICLES = new Map([
  ...['ال', 'وال', 'فال', 'بال', 'عال', 'مال', 'كال', 'هال', 'لل', 'ولل', 'وبال', 'وفال'].map(
    (article) => [article, article] as const,
  ),
  ['لال', 'لل'],
]);

/** The message with its Arabizi in Arabic script, each detached article joined to its noun. */
export function normalizedText(text: string, tokens: readonly Token[]): string {
  let normalized = '';
  let copied = 0;
  for (let index = 0; index < tokens.length; index++) {
    const { lang, arabic, start } = tokens[index];
    if (lang !== 'arabizi' || arabic === undefined) continue;
    normalized += text.slice(copied, start);
    const article = DETACHED_ARTICLES.get(arabic);
    const nounIndex = tokens[index + 1]?.text === '-' ? index + 2 : index + 1;
    const noun = tokens[nounIndex];
    if (
      article &&
      noun?.lang === 'arabizi' &&
      noun.arabic &&
      /^ *-? *$/.test(text.slice(tokens[index].end, noun.start))
    ) {
      // In `el ddar` both words carry the article.
      normalized += article + noun.arabic.replace(/^ال(?=...)/, '');
      index = nounIndex;
    } else {
      normalized += arabic;
    }
    copied = tokens[index].end;
  }
  return normalized + text.slice(copied);
}
