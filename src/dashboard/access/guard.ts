import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, answerError } from '../api-error.ts';
import type { Context } from '../context.ts';
import { isCrossSiteWrite } from './cross-site.ts';
import { sendSignInPage } from './sign-in-page.ts';
import { identify, type Right, type Viewer } from './viewer.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Default: `operate`, so a route that says nothing is the operator's alone. `own-check` routes have no viewer. */
    needs?: Right | 'own-check';
    /** Counts toward a lower rate limit. */
    costly?: boolean;
  }

  interface FastifyRequest {
    viewer: Viewer;
  }
}

const REFUSALS: Record<Right, string> = {
  metrics: 'Metrics are for the operator; use a token for every server.',
  read: 'This token may only read metrics; create one that may read.',
  review: 'This token may not review alerts; create one that may write.',
  manage: 'Editing keywords needs the Manage Server permission, or a token that may write.',
  operate: 'This is for the operator; sign in with the link from `rasid link`.',
};

export function unauthenticated(): ApiError {
  const remedy = 'open a link from /dashboard or `rasid link`, or send "Authorization: Bearer <token>"';
  return new ApiError(401, 'unauthenticated', `There is no valid session or token; ${remedy}.`);
}

export function requireRight(viewer: Viewer, right: Right): void {
  if (!viewer.rights.includes(right)) throw new ApiError(403, 'forbidden', REFUSALS[right]);
}

function wantsPage({ method, url, headers }: FastifyRequest): boolean {
  return method === 'GET' && (url === '/' || (headers.accept?.includes('text/html') ?? false));
}

async function admit({ db, settings, limit }: Context, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  if (isCrossSiteWrite(request, settings.publicUrl)) {
    throw new ApiError(403, 'cross_site', 'This request came from another site; make it from the dashboard.');
  }
  const { needs = 'operate', costly } = request.routeOptions.config;
  if (needs === 'own-check') return;
  const viewer = await identify(db, request);
  if (!viewer) {
    await limit('stranger', request, reply);
    reply.header('www-authenticate', 'Bearer');
    throw unauthenticated();
  }
  request.viewer = viewer;
  await limit(costly ? 'costly' : 'ordinary', request, reply);
  if (!request.is404) requireRight(viewer, needs);
}

/** Stands before every route, and before the answer that there is none. */
export function guard(app: FastifyInstance, context: Context): void {
  app.decorateRequest('viewer');
  app.addHook('onRequest', (request, reply, proceed) => {
    reply.header('cache-control', 'no-store');
    // It answers its own refusals: Bull Board's error handler would make a 500 of each, with a stack trace.
    const refuse = (error: FastifyError & { status?: number }): unknown =>
      error.status === 401 && wantsPage(request) ? sendSignInPage(reply) : answerError(context, error, request, reply);
    admit(context, request, reply)
      .then(() => proceed(), refuse)
      .catch(proceed);
  });
}
