import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import Fastify, { type FastifyError } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { GuildRulesCache } from '../moderation/guild-rules.ts';
import type { RoleDeps } from '../role.ts';
import { guard } from './access/guard.ts';
import { createRateLimit } from './access/rate-limits.ts';
import { scopeToServer } from './access/scope.ts';
import { answerError, notFound } from './api-error.ts';
import type { App, Context } from './context.ts';
import { alertRoutes } from './routes/alerts.ts';
import { credentialRoutes } from './routes/credentials.ts';
import { keywordRoutes } from './routes/keywords.ts';
import { messageRoutes } from './routes/messages.ts';
import { describeApi } from './routes/openapi.ts';
import { overviewRoutes } from './routes/overview.ts';
import { BUILT_PAGE, pageRoutes } from './routes/page.ts';
import { playgroundRoutes } from './routes/playground.ts';
import { probeRoutes } from './routes/probes.ts';
import { queueRoutes } from './routes/queues.ts';
import { sessionRoutes } from './routes/session.ts';

const BODY_LIMIT = 64 * 1024;
const REQUEST_TIMEOUT_MS = 30_000;

const POLICY = {
  defaultSrc: ["'self'"],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

async function serverRoutes(app: App, context: Context): Promise<void> {
  scopeToServer(app, context.db);
  overviewRoutes(app, context);
  messageRoutes(app, context);
  alertRoutes(app, context);
  keywordRoutes(app, context);
  playgroundRoutes(app, context);
}

async function apiRoutes(app: App, context: Context): Promise<void> {
  await describeApi(app, context.settings.publicUrl);
  sessionRoutes(app, context);
  credentialRoutes(app, context);
  await app.register((scoped: App) => serverRoutes(scoped, context), { prefix: '/servers/:serverId' });
}

async function site(app: App, deps: RoleDeps, pageFolder: string): Promise<void> {
  await app.register(cookie);
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: POLICY },
    strictTransportSecurity: deps.settings.publicUrl.startsWith('https:') && { includeSubDomains: false },
    frameguard: { action: 'deny' },
  });
  const context = { ...deps, rules: new GuildRulesCache(deps.db, deps.pipeline), limit: await createRateLimit(app) };
  guard(app, context);
  app.setNotFoundHandler(async () => {
    throw notFound('page or route');
  });
  probeRoutes(app, context);
  await app.register((scoped: App) => pageRoutes(scoped, pageFolder));
  await app.register((scoped: App) => apiRoutes(scoped, context), { prefix: '/api/v1' });
  await app.register((scoped: App) => queueRoutes(scoped, context));
}

/** The routes load when it is readied. It logs no requests, since their addresses hold what moderators search for. */
export function createApp(deps: RoleDeps, pageFolder: string = BUILT_PAGE): App {
  const app: App = Fastify({ bodyLimit: BODY_LIMIT, requestTimeout: REQUEST_TIMEOUT_MS }).withTypeProvider();
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler<FastifyError>((error, request, reply) => answerError(deps, error, request, reply));
  // A form on another site can send text/plain without asking; it cannot send JSON.
  app.removeContentTypeParser('text/plain');
  app.register((scoped: App) => site(scoped, deps, pageFolder));
  return app;
}
