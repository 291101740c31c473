import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyBaseLogger, FastifyInstance, RawServerDefault } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { GuildRulesCache } from '../moderation/guild-rules.ts';
import type { RoleDeps } from '../role.ts';
import type { RateLimit } from './access/rate-limits.ts';

/** Fastify, with each route's types drawn from its zod schemas. */
export type App = FastifyInstance<
  RawServerDefault,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export interface Context extends RoleDeps {
  rules: GuildRulesCache;
  limit: RateLimit;
}
