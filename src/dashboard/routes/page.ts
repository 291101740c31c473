import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import { sendSignInPage } from '../access/sign-in-page.ts';
import { ApiError } from '../api-error.ts';
import type { App } from '../context.ts';

/** The same place from src/ and from dist/. */
export const BUILT_PAGE = fileURLToPath(new URL('../../../dist/page', import.meta.url));

export async function pageRoutes(app: App, root: string): Promise<void> {
  await app.register(fastifyStatic, { root, serve: false, cacheControl: false });
  const options = { config: { needs: 'read' }, schema: { hide: true } } as const;

  app.get('/login', { ...options, config: { needs: 'own-check' } }, (_request, reply) => sendSignInPage(reply));

  app.get('/', options, (_request, reply) => {
    if (existsSync(join(root, 'index.html'))) return reply.sendFile('index.html');
    throw new ApiError(503, 'not_built', 'The page has not been built; run `npm run build`.');
  });

  // Their names change with their content.
  app.get<{ Params: { file: string } }>('/assets/:file', options, (request, reply) =>
    reply
      .header('cache-control', 'private, max-age=31536000, immutable')
      .sendFile(request.params.file, join(root, 'assets')),
  );
}
