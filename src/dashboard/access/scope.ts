import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { Database } from '../../store/database.ts';
import { findGuild } from '../../store/guilds.ts';
import type { LogFilter, Scope } from '../../store/reports/filter.ts';
import { type filterQuery, serverParams } from '../api/common.ts';
import { ApiError, notFound } from '../api-error.ts';
import type { App } from '../context.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** On routes under /servers/:serverId. */
    scope: Scope;
  }
}

/** Lets through only those who may see the server in the path, and says which of its channels they may read. */
export function scopeToServer(app: App, db: Database): void {
  app.decorateRequest('scope');
  app.addHook('onRequest', async (request) => {
    const { guildId, channelIds } = request.viewer;
    const serverId = serverParams.safeParse(request.params).data?.serverId;
    if (serverId === undefined || (guildId ?? serverId) !== serverId || !(await findGuild(db, serverId))) {
      throw notFound('server');
    }
    request.scope = { guildId: serverId, channelIds };
  });
}

/** A query can only narrow the scope. */
export function filterOf({ scope }: FastifyRequest, { channel, from, to }: z.output<typeof filterQuery>): LogFilter {
  if (from && to && from >= to) throw new ApiError(400, 'invalid', '`from` must be before `to`, which is exclusive.');
  return { ...scope, channelId: channel, from, to };
}
