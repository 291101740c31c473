import { z } from 'zod';
import { createApiToken, listApiTokens, revokeApiToken } from '../../store/api-tokens.ts';
import { endSession, listSessions } from '../../store/credentials.ts';
import { findGuild } from '../../store/guilds.ts';
import { apiToken, openSessions, tokenRequest } from '../api/access.ts';
import { id, noContent } from '../api/common.ts';
import { ApiError, notFound } from '../api-error.ts';
import type { App, Context } from '../context.ts';

const config = { needs: 'operate' } as const;
const params = z.object({ id });

/** Only the operator makes tokens: a moderator's would outlive their right to read the channels. */
export function credentialRoutes(app: App, { db }: Context): void {
  app.get(
    '/tokens',
    { config, schema: { summary: 'List API tokens', response: { 200: z.object({ items: z.array(apiToken) }) } } },
    async () => ({ items: (await listApiTokens(db)).map((token) => ({ ...token, serverId: token.guildId })) }),
  );

  app.post(
    '/tokens',
    {
      config,
      schema: {
        summary: 'Create an API token',
        body: tokenRequest,
        response: { 201: apiToken.extend({ secret: z.string().describe('Shown this once') }) },
      },
    },
    async ({ body: { name, level, serverId } }, reply) => {
      if (serverId !== null && level === 'metrics') {
        throw new ApiError(400, 'invalid', 'Metrics describe every server; leave out `serverId`.');
      }
      if (serverId !== null && !(await findGuild(db, serverId))) throw notFound('server');
      return reply.code(201).send({ ...(await createApiToken(db, { name, level, guildId: serverId })), serverId });
    },
  );

  app.delete(
    '/tokens/:id',
    { config, schema: { summary: 'Revoke an API token', params, response: noContent } },
    async (request, reply) => {
      if (!(await revokeApiToken(db, request.params.id))) throw notFound('token');
      return reply.code(204).send();
    },
  );

  app.get(
    '/sessions',
    { config, schema: { summary: 'List open sessions', response: { 200: openSessions } } },
    async ({ viewer }) => ({
      items: (await listSessions(db)).map((session) => ({
        ...session,
        serverId: session.guildId,
        name: session.userName,
        current: session.id === viewer.credentialId,
      })),
    }),
  );

  app.delete(
    '/sessions/:id',
    { config, schema: { summary: 'End a session', params, response: noContent } },
    async (request, reply) => {
      if (!(await endSession(db, request.params.id))) throw notFound('session');
      return reply.code(204).send();
    },
  );
}
