import { defineWord, undefineWord } from '../../moderation/glossary.ts';
import { listGlossary } from '../../store/glossary.ts';
import { showPage } from '../buttons/pages.ts';
import { term } from '../interactions/reply.ts';
import { Refusal } from '../interactions/request.ts';
import type { Command, Description } from './command.ts';
import { required, text } from './options.ts';

const LATIN: Description = ['One word, as members type it', 'Un seul mot, tel que les membres l’écrivent'];

export const GLOSSARY: Command = {
  name: 'glossary',
  about: ["This server's own spellings and names", 'Les graphies et les noms propres à ce serveur'],
  access: 'manager',
  subcommands: [
    {
      name: 'add',
      about: ['Fix how a word is read', 'Fixer la lecture d’un mot'],
      options: [
        required(text('latin', LATIN)),
        required(text('arabic', ['The word in Arabic script', 'Le mot en écriture arabe'])),
      ],
      async run({ db, interaction: { options }, server, words }) {
        const given = { latin: options.getString('latin', true), arabic: options.getString('arabic', true) };
        const { latin, arabic } = await defineWord(db, server.id, given);
        return { lines: [words.glossary.added(term(latin), term(arabic))] };
      },
    },
    {
      name: 'remove',
      about: ['Let the bot read a word its own way again', 'Laisser de nouveau le bot lire un mot à sa façon'],
      options: [required(text('latin', LATIN, { autocomplete: true }))],
      candidates: async ({ db, server }) => (await listGlossary(db, server.id)).map(({ latin }) => latin),
      async run({ db, interaction, server, words }) {
        const latin = interaction.options.getString('latin', true);
        if (!(await undefineWord(db, server.id, latin))) throw new Refusal(words.notListed(term(latin)));
        return { lines: [words.removed(term(latin))] };
      },
    },
    {
      name: 'list',
      about: ['Show the glossary', 'Afficher le glossaire'],
      run: (request) => showPage(request, 'glossary', 1),
    },
  ],
};
