import { answerProbe, PROBE_PATHS } from '../../observability/probes.ts';
import { requireRight, unauthenticated } from '../access/guard.ts';
import { identify } from '../access/viewer.ts';
import type { App, Context } from '../context.ts';

export function probeRoutes(app: App, context: Context): void {
  for (const path of PROBE_PATHS) {
    app.get(path, { config: { needs: 'own-check' }, schema: { hide: true } }, async (request, reply) => {
      // RASID_METRICS_TOKEN comes first: it works while the database is down, when metrics are most wanted.
      let answer = await answerProbe(context, path, request.headers.authorization);
      if (answer.status === 401) {
        const viewer = await identify(context.db, request);
        if (!viewer) {
          await context.limit('stranger', request, reply);
          throw unauthenticated();
        }
        requireRight(viewer, 'metrics');
        answer = await answerProbe(context, path, undefined, true);
      }
      return reply.code(answer.status).type(answer.contentType).send(answer.body);
    });
  }
}
