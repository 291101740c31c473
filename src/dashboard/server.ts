import type { AddressInfo } from 'node:net';
import type { Role, RoleDeps } from '../role.ts';
import { httpUrl } from '../settings/settings.ts';
import { createApp } from './app.ts';

/** How long requests in hand may take to finish. A download, or a browser's spare connection, could last for ever. */
const STOP_GRACE_MS = 2000;

/** Serves the page, the API, the health checks and the metrics. */
export async function startDashboard(deps: RoleDeps, pageFolder?: string): Promise<Role & { url: string }> {
  const { host, port } = deps.settings;
  const app = createApp(deps, pageFolder);
  await app.listen({ host, port });
  return {
    url: httpUrl(host, (app.server.address() as AddressInfo).port),
    async stop(): Promise<void> {
      const timer = setTimeout(() => app.server.closeAllConnections(), STOP_GRACE_MS);
      await app.close().finally(() => clearTimeout(timer));
    },
  };
}
