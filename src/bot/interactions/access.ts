import { type BaseInteraction, PermissionFlagsBits } from 'discord.js';
import { Refusal, type Request } from './request.ts';

export type Access = 'everyone' | 'moderator' | 'manager';

/** Who sees a command at first. A server can change that, so the handler checks as well. */
export const DEFAULT_PERMISSIONS: Record<Access, string | null> = {
  everyone: null,
  moderator: String(PermissionFlagsBits.ManageMessages),
  manager: String(PermissionFlagsBits.ManageGuild),
};

export function hasAccess({ member, memberPermissions }: BaseInteraction<'cached'>, access: Access): boolean {
  if (access === 'everyone' || memberPermissions.has('ManageGuild')) return true;
  // Manage Messages must come from a role: in one channel alone, such as a member's own, it makes nobody a moderator.
  return (
    access === 'moderator' && (memberPermissions.has('ModerateMembers') || member.permissions.has('ManageMessages'))
  );
}

export function requireAccess({ interaction, words }: Request, access: Access): void {
  if (hasAccess(interaction, access)) return;
  throw new Refusal(access === 'manager' ? words.youNeed(words.permissions.ManageGuild) : words.moderatorsOnly);
}
