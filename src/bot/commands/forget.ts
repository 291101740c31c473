import { nudgeDeliverer } from '../../moderation/resume-deliveries.ts';
import { forgetMember } from '../../store/erase.ts';
import { requireAccess } from '../interactions/access.ts';
import type { Command } from './command.ts';
import { member } from './options.ts';

export const FORGET: Command = {
  name: 'forget',
  about: [
    "Erase your messages, or a member's, from the bot's log",
    'Effacer vos messages, ou ceux d’un membre, du journal du bot',
  ],
  access: 'everyone',
  options: [
    member('member', [
      'Someone else, or their id if they left; needs Manage Server',
      'Quelqu’un d’autre, ou son identifiant ; demande Gérer le serveur',
    ]),
  ],
  async run(request) {
    const { db, queues, logger, interaction, server, words } = request;
    const { id } = interaction.options.getUser('member') ?? interaction.user;
    if (id !== interaction.user.id) requireAccess(request, 'manager');
    const messages = await forgetMember(db, server.id, id);
    await nudgeDeliverer(queues, server.id);
    logger.info({ guildId: server.id, messages }, "Erased a member's messages");
    return { lines: [words.forget.erased(`<@${id}>`, messages), words.forget.whatStays] };
  },
};
