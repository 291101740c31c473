import { ApplicationFlags } from 'discord-api-types/v10';
import { commandsSchema } from '../command-schema.ts';
import { snowflake } from '../payloads.ts';
import { validate } from '../refusal.ts';
import type { Call, Routes } from './route.ts';

const application = ({ world }: Call) => ({
  id: world.bot.id,
  name: 'Rasid',
  bot: world.bot,
  flags: world.options.messageContent === false ? 0 : ApplicationFlags.GatewayMessageContentLimited,
});

export const applicationRoutes: Routes = {
  'GET /gateway/bot': ({ world }) => ({
    url: world.gateway.url,
    shards: world.shardCount,
    session_start_limit: {
      total: 1000,
      remaining: 1000 - world.gateway.identifies,
      reset_after: 86_400_000,
      max_concurrency: 16,
    },
  }),
  'GET /users/@me': ({ world }) => world.bot,
  'GET /users/@me/guilds': ({ world }) =>
    [...world.guilds.values()].map(({ id, name, me }) => ({ id, name, permissions: String(me.permissions()) })),
  'GET /applications/@me': application,
  'GET /oauth2/applications/@me': application,
  'GET /applications/*/commands': ({ world }) => world.commands,
  'PUT /applications/*/commands': ({ world, body }) => {
    validate(commandsSchema, body);
    const common = { type: 1, application_id: world.bot.id, version: snowflake() };
    world.commands = body.map((command) => ({ ...common, ...command, id: snowflake() }));
    return world.commands;
  },
};
