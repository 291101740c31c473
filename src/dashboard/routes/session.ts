import { z } from 'zod';
import { endSession, openSession } from '../../store/credentials.ts';
import { listGuildNames } from '../../store/reports/guilds.ts';
import { SESSION_COOKIE } from '../access/viewer.ts';
import { session } from '../api/access.ts';
import { noContent } from '../api/common.ts';
import { ApiError } from '../api-error.ts';
import type { App, Context } from '../context.ts';

export function sessionRoutes(app: App, { db, settings, limit }: Context): void {
  const cookie = {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: settings.publicUrl.startsWith('https:'),
  } as const;

  app.post(
    '/session',
    {
      config: { needs: 'own-check' },
      schema: {
        summary: 'Spend a link, and get a session cookie',
        security: [],
        body: z.strictObject({ secret: z.string().max(200).describe('What follows the # in the link') }),
        response: noContent,
      },
    },
    async (request, reply) => {
      const opened = await openSession(db, request.body.secret);
      if (!opened) {
        await limit('stranger', request, reply);
        const remedy = 'get another from /dashboard or `rasid link`';
        throw new ApiError(401, 'link_spent', `That link has been used or has expired; ${remedy}.`);
      }
      return reply
        .setCookie(SESSION_COOKIE, opened.secret, { ...cookie, expires: opened.expiresAt })
        .code(204)
        .send();
    },
  );

  app.get(
    '/session',
    { config: { needs: 'read' }, schema: { summary: 'Who is asking, and their servers', response: { 200: session } } },
    async ({ viewer }) => ({
      role: viewer.role,
      name: viewer.name,
      canManage: viewer.rights.includes('manage'),
      expiresAt: viewer.expiresAt,
      hasDiscordToken: settings.discordToken !== undefined,
      servers: await listGuildNames(db, viewer.guildId),
    }),
  );

  app.delete(
    '/session',
    { config: { needs: 'read' }, schema: { summary: 'Sign out', response: noContent } },
    async ({ viewer }, reply) => {
      if (viewer.role === 'token') throw new ApiError(400, 'invalid', 'A token has no session; revoke it instead.');
      await endSession(db, viewer.credentialId);
      return reply.clearCookie(SESSION_COOKIE, cookie).code(204).send();
    },
  );
}
