import { keywordByText, removeKeywords } from '../../../moderation/keywords.ts';
import { type Keyword, listKeywords } from '../../../store/keywords.ts';
import { showPage } from '../../buttons/pages.ts';
import { term } from '../../interactions/reply.ts';
import { Refusal, type Request } from '../../interactions/request.ts';
import type { Action } from '../command.ts';
import { flag, required, text, wholeNumber } from '../options.ts';

const MAX_PAGE = 99_999;

/** Newest first, since a mistake is most often undone at once. */
export async function keywordTexts({ db, server }: Request): Promise<string[]> {
  return (await listKeywords(db, server.id)).map((keyword) => keyword.text).reverse();
}

export async function namedKeyword({ db, server, words }: Request, name: string): Promise<Keyword> {
  const keyword = await keywordByText(db, server.id, name);
  if (!keyword) throw new Refusal(words.notListed(term(name)));
  return keyword;
}

export const REMOVE: Action = {
  name: 'remove',
  about: ['Stop watching for a keyword', 'Ne plus surveiller un mot-clé'],
  options: [required(text('text', ['The keyword', 'Le mot-clé'], { autocomplete: true }))],
  candidates: keywordTexts,
  async run(request) {
    const { db, interaction, server, words } = request;
    const keyword = await namedKeyword(request, interaction.options.getString('text', true));
    await removeKeywords(db, server.id, [keyword.id]);
    return { lines: [words.removed(term(keyword.text))] };
  },
};

export const LIST: Action = {
  name: 'list',
  about: ['Show the keywords', 'Afficher les mots-clés'],
  options: [
    wholeNumber('page', ['The page to start at', 'La page par laquelle commencer'], 1, MAX_PAGE),
    flag('allowed', ['Show the allow list instead', 'Afficher plutôt les mots autorisés']),
  ],
  run(request) {
    const { options } = request.interaction;
    return showPage(request, options.getBoolean('allowed') ? 'allowed' : 'keywords', options.getInteger('page') ?? 1);
  },
};
