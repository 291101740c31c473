import { rolePayload } from '../guild.ts';
import { found, invalidBody, missingPermissions } from '../refusal.ts';
import type { Call, Routes } from './route.ts';

const MAX_TIMEOUT_MS = 28 * 86_400_000;

const guildOf = ({ world, params }: Call) => found(world.guilds.get(params[0]), 'Guild');
const memberOf = (call: Call) => found(guildOf(call).members.get(call.params[1]), 'Member');

function timeOut(call: Call) {
  const { me } = guildOf(call);
  const member = memberOf(call);
  if (!me.can('ModerateMembers') || member.can('Administrator') || member.rank >= me.rank) throw missingPermissions();
  const until = call.body.communication_disabled_until;
  if (Date.parse(until) > Date.now() + MAX_TIMEOUT_MS) throw invalidBody('a timeout lasts 28 days at most');
  member.timedOutUntil = until;
  return member;
}

export const guildRoutes: Routes = {
  'GET /guilds/*': (call) => ({
    ...guildOf(call).toJSON(),
    members: undefined,
    channels: undefined,
    threads: undefined,
  }),
  'GET /guilds/*/roles': (call) => guildOf(call).roles.map(rolePayload),
  'GET /guilds/*/channels': (call) => guildOf(call).toJSON().channels,
  'GET /guilds/*/threads/active': (call) => ({ threads: guildOf(call).toJSON().threads, members: [] }),
  'GET /guilds/*/members/*': memberOf,
  'PATCH /guilds/*/members/*': timeOut,
};
