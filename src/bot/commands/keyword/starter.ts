import { inline } from '../../../discord/markdown.ts';
import { removeKeywords } from '../../../moderation/keywords.ts';
import { readStarterList, STARTER_LISTS } from '../../../moderation/starter-lists.ts';
import { RULE_LIMITS, termKey } from '../../../moderation/terms.ts';
import { listKeywords } from '../../../store/keywords.ts';
import { listField } from '../../interactions/reply.ts';
import { Refusal } from '../../interactions/request.ts';
import type { Action } from '../command.ts';
import { choice, flag, required } from '../options.ts';
import { addAll } from './files.ts';

export const STARTER: Action = {
  name: 'starter',
  about: ['Add a short, model-written list to start from', 'Ajouter une courte liste de départ, écrite par un modèle'],
  options: [
    required(choice('list', ['Which list', 'Quelle liste'], (words) => words.keyword.starterLists)),
    flag('remove', ["Remove the list's keywords instead", 'Retirer plutôt les mots-clés de la liste']),
  ],
  async run(request) {
    const { db, interaction, server, words } = request;
    const name = STARTER_LISTS.find((list) => list === interaction.options.getString('list'));
    if (!name) throw new Refusal(words.unknownAction);
    const [listed, keywords] = await Promise.all([readStarterList(name), listKeywords(db, server.id)]);
    const ids = new Map(keywords.map(({ id, text }) => [termKey(text), id]));
    if (interaction.options.getBoolean('remove')) {
      const removed = await removeKeywords(
        db,
        server.id,
        listed.flatMap(({ text }) => ids.get(termKey(text)) ?? []),
      );
      return { lines: [words.keyword.starterRemoved(removed)] };
    }
    // A keyword that the server already has keeps the mode and severity that its moderators chose.
    const drafts = listed.map(({ text, mode, severity }) =>
      ids.has(termKey(text)) ? { text } : { text, mode, severity },
    );
    const { lines = [] } = await addAll(request, drafts);
    const shown = listed.map(({ text }) => inline(text, RULE_LIMITS.length));
    return {
      lines: [...lines, words.keyword.modelWritten],
      fields: [listField(words.keyword.starterLists[name], shown, ' · ')],
    };
  },
};
