import { startDashboard } from '../../../src/dashboard/server.ts';
import type { MessageJob } from '../../../src/queue/jobs.ts';
import { createLoginLink, type Grant } from '../../../src/store/credentials.ts';
import { startAnalyser } from '../../../src/workers/analyse/analyser.ts';
import { until } from '../../support/discord/until.ts';
import { messageJob } from '../../support/jobs.ts';
import { createTestDeps } from '../../support/services.ts';

export const OPERATOR: Grant = { role: 'operator' };

export function moderator(guildId: string, channelIds: string[], canManage = true): Grant {
  return { role: 'moderator', guildId, userId: '500', userName: 'leila', channelIds, canManage };
}

/** Sends requests with these headers. Paths that start with a slash are the site's, and others the API's. */
function clientOf(url: string, credential: Record<string, string>) {
  async function send(method: string, path: string, json?: unknown, extra: Record<string, string> = {}) {
    const type: Record<string, string> = json === undefined ? {} : { 'content-type': 'application/json' };
    const init = { method, headers: { ...credential, ...type, ...extra }, body: JSON.stringify(json) };
    const response = await fetch(new URL(path, `${url}/api/v1/`), init);
    const text = Buffer.from(await response.arrayBuffer()).toString();
    const isJson = text !== '' && response.headers.get('content-type')?.startsWith('application/json');
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  }
  return {
    send,
    get: (path: string) => send('GET', path),
    post: (path: string, json: unknown) => send('POST', path, json),
    patch: (path: string, json: unknown) => send('PATCH', path, json),
    delete: (path: string) => send('DELETE', path),
  };
}

export type Client = ReturnType<typeof clientOf>;
export type Site = Awaited<ReturnType<typeof startSite>>;

/** The dashboard and a worker, on a fresh database. */
export async function startSite(options: Parameters<typeof createTestDeps>[0] & { pageFolder?: string } = {}) {
  const deps = await createTestDeps(options);
  const worker = await startAnalyser(deps);
  const dashboard = await startDashboard(deps, options.pageFolder);
  const { url } = dashboard;
  const stranger = clientOf(url, {});
  const link = async (grant: Grant) => (await createLoginLink(deps.db, url, grant)).url;
  return {
    ...{ deps, url, stranger, link },
    bearing: (token: string) => clientOf(url, { authorization: `Bearer ${token}` }),
    async signIn(grant: Grant = OPERATOR) {
      const { headers } = await stranger.post('session', { secret: new URL(await link(grant)).hash.slice(1) });
      return clientOf(url, { cookie: headers.getSetCookie()[0].split(';')[0] });
    },
    /** Sends messages through the queue, and waits until they are in the log. */
    async say(texts: string | string[], fields: Partial<MessageJob> = {}) {
      const jobs = [texts].flat().map((text) => messageJob(text, { channelName: 'general', ...fields }));
      await deps.queues.addLogJobs(jobs);
      const ids = jobs.map(({ id }) => id);
      const logged = deps.db.selectFrom('messages').select('id').where('id', 'in', ids);
      await until(async () => (await logged.execute()).length === jobs.length);
      return jobs;
    },
    async close() {
      await dashboard.stop();
      await worker.stop();
      await deps.close();
    },
  };
}
