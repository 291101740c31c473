import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerProbe, jsonAnswer, PROBE_PATHS, type ProbeAnswer } from '../observability/probes.ts';
import type { Role, RoleDeps } from '../role.ts';
import { httpUrl } from '../settings/settings.ts';
import { presentApiToken } from '../store/api-tokens.ts';
import { listen, listenOnFirstFreePort } from './listen.ts';

async function answer(deps: RoleDeps, { url, headers: { authorization } }: IncomingMessage): Promise<ProbeAnswer> {
  const path = PROBE_PATHS.find((known) => known === url?.split('?')[0]);
  if (!path) return jsonAnswer(404, { error: `This process serves only ${PROBE_PATHS.join(', ')}.` });
  const answered = await answerProbe(deps, path, authorization);
  if (answered.status !== 401 || !authorization) return answered;
  // Metrics describe every guild, so a token for one of them will not do.
  const token = await presentApiToken(deps.db, authorization.replace(/^Bearer +/i, ''));
  return token?.guildId === null ? answerProbe(deps, path, undefined, true) : answered;
}

/** Health checks and metrics for a process that has no dashboard to serve them. */
export async function startProbeServer(deps: RoleDeps): Promise<Role & { url: string }> {
  const { host, port, portIsChosen } = deps.settings;
  const server = createServer(async (request, response) => {
    const { status, contentType, body } = await answer(deps, request).catch((err: unknown) => {
      deps.logger.warn({ err }, 'Could not answer a probe');
      return jsonAnswer(503, { error: 'Unavailable; the log says why.' });
    });
    response.writeHead(status, { 'content-type': contentType, 'cache-control': 'no-store' }).end(body);
  });
  // Left to itself, each process on a machine finds a port, and the default stays free for the dashboard.
  await (portIsChosen ? listen(server, { host, port }) : listenOnFirstFreePort(server, { host, port: port + 1 }));
  return {
    url: httpUrl(host, (server.address() as AddressInfo).port),
    async stop(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
