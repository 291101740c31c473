import { UserError } from '../../user-error.ts';
import { playgroundRequest, playgroundResult, pronunciation, pronunciationRequest } from '../api/analysis.ts';
import { serverParams } from '../api/common.ts';
import { ApiError } from '../api-error.ts';
import type { App, Context } from '../context.ts';

export function playgroundRoutes(app: App, { queues, pipeline }: Context): void {
  app.post(
    '/playground',
    {
      config: { needs: 'read' },
      schema: {
        summary: "Have a worker analyse a text with the server's keywords; nothing is logged",
        params: serverParams,
        body: playgroundRequest,
        response: { 200: playgroundResult },
      },
    },
    async ({ scope, body }) => {
      const started = performance.now();
      const result = await queues.runPlayground({ ...body, guildId: scope.guildId }).catch((error: unknown) => {
        throw error instanceof UserError ? new ApiError(503, 'no_worker', error.message) : error;
      });
      return { ...result, milliseconds: Math.round(performance.now() - started) };
    },
  );

  app.post(
    '/pronunciation',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'Pronounce Arabic script, and list its likely Arabizi spellings',
        params: serverParams,
        body: pronunciationRequest,
        response: { 200: pronunciation },
      },
    },
    async ({ body }) => pipeline.phonetize(body.text, { dialect: body.dialect }),
  );
}
