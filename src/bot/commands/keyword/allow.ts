import { allowSpelling, disallowSpelling } from '../../../moderation/allow-list.ts';
import { termKey } from '../../../moderation/terms.ts';
import { type Keyword, listAllowedWords, listKeywords } from '../../../store/keywords.ts';
import { term } from '../../interactions/reply.ts';
import { Refusal } from '../../interactions/request.ts';
import type { Action, CommandRequest } from '../command.ts';
import { required, text } from '../options.ts';
import { keywordTexts, namedKeyword } from './list.ts';

const KEYWORD_OPTION = text(
  'keyword',
  ['For this keyword only; by default, for all', 'Pour ce seul mot-clé ; par défaut, pour tous'],
  { autocomplete: true },
);

async function read(request: CommandRequest): Promise<{ spelling: string; keyword?: Keyword }> {
  const { options } = request.interaction;
  const name = options.getString('keyword');
  return { spelling: options.getString('text', true), keyword: name ? await namedKeyword(request, name) : undefined };
}

export const ALLOW: Action = {
  name: 'allow',
  about: [
    'Stop an innocent word or phrase from raising alerts',
    'Empêcher un mot ou une expression anodine de déclencher des alertes',
  ],
  options: [required(text('text', ['The innocent word or phrase', 'Le mot ou l’expression anodine'])), KEYWORD_OPTION],
  candidates: keywordTexts,
  async run(request) {
    const { spelling, keyword } = await read(request);
    const say = request.words.keyword;
    await allowSpelling(request.db, request.server.id, spelling, keyword?.id);
    return { lines: [keyword ? say.allowedFor(term(spelling), term(keyword.text)) : say.allowed(term(spelling))] };
  },
};

export const DISALLOW: Action = {
  name: 'disallow',
  about: ['Take a word or phrase off the allow list', 'Retirer un mot ou une expression des mots autorisés'],
  options: [
    required(text('text', ['The allowed word or phrase', 'Le mot ou l’expression autorisée'], { autocomplete: true })),
    KEYWORD_OPTION,
  ],
  async candidates(request) {
    const { db, interaction, server } = request;
    if (interaction.options.getFocused(true).name === 'keyword') return keywordTexts(request);
    const [everywhere, keywords] = await Promise.all([listAllowedWords(db, server.id), listKeywords(db, server.id)]);
    return [...everywhere, ...keywords.flatMap(({ allowed }) => allowed)];
  },
  async run(request) {
    const { db, server, words } = request;
    const { spelling, keyword } = await read(request);
    const holders = (await listKeywords(db, server.id)).filter(({ allowed }) =>
      allowed.some((other) => termKey(other) === termKey(spelling)),
    );
    let found = false;
    for (const id of keyword ? [keyword.id] : [undefined, ...holders.map((holder) => holder.id)]) {
      if (await disallowSpelling(db, server.id, spelling, id)) found = true;
    }
    if (!found) throw new Refusal(words.notListed(term(spelling)));
    return { lines: [words.keyword.disallowed(term(spelling))] };
  },
};
