import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { SESSION_COOKIE } from '../access/viewer.ts';
import { problem } from '../api/common.ts';
import type { App } from '../context.ts';

/** Describes the routes that are added after it, from the schemas that validate them. */
export async function describeApi(app: App, publicUrl: string): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Rasid',
        version: '1',
        description: "The normalized log, alerts and keywords of Rasid's servers.",
      },
      servers: [{ url: publicUrl }],
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        },
      },
      security: [{ token: [] }, { session: [] }],
    },
    transform: (route) => {
      const response = { ...(route.schema?.response as object), default: problem.describe('A refusal or a failure') };
      return jsonSchemaTransform({ ...route, schema: { ...route.schema, response } });
    },
  });
  app.get('/openapi.json', { config: { needs: 'read' }, schema: { hide: true } }, async () => app.swagger());
}
