import { type Exemption, setExempt } from '../../store/guild-settings.ts';
import type { Reply } from '../interactions/reply.ts';
import { Refusal } from '../interactions/request.ts';
import type { Command, CommandRequest } from './command.ts';
import { anyChannel, role } from './options.ts';

const TARGETS = [
  role('role', ['A role', 'Un rôle']),
  anyChannel('channel', ['A channel, thread or category', 'Un salon, un fil ou une catégorie']),
];

export function mentionOf({ kind, targetId }: Exemption): string {
  return kind === 'role' ? `<@&${targetId}>` : `<#${targetId}>`;
}

async function change(
  { db, interaction: { options }, server, words }: CommandRequest,
  exempt: boolean,
): Promise<Reply> {
  const targets = (['role', 'channel'] as const).flatMap((kind) => {
    const target = kind === 'role' ? options.getRole(kind) : options.getChannel(kind);
    return target ? { kind, targetId: target.id } : [];
  });
  if (targets.length === 0) throw new Refusal(words.exempt.nameOne);
  if (options.getRole('role')?.id === server.id) throw new Refusal(words.exempt.notEveryone);
  for (const target of targets) await setExempt(db, server.id, target, exempt);
  return { lines: targets.map(mentionOf).map(exempt ? words.exempt.added : words.exempt.removed) };
}

export const EXEMPT: Command = {
  name: 'exempt',
  about: ['Roles and channels that raise no alert', 'Rôles et salons qui ne déclenchent aucune alerte'],
  access: 'manager',
  subcommands: [
    {
      name: 'add',
      about: ['Stop alerts for a role or a channel', 'Ne plus alerter pour un rôle ou un salon'],
      options: TARGETS,
      run: (request) => change(request, true),
    },
    {
      name: 'remove',
      about: ['Raise alerts for a role or a channel again', 'Alerter de nouveau pour un rôle ou un salon'],
      options: TARGETS,
      run: (request) => change(request, false),
    },
  ],
};
