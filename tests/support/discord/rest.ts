import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Fault } from './faults.ts';
import { type RateLimits, type Reply, tooManyRequests } from './rate-limits.ts';
import { missingPermissions, Refusal, unknown } from './refusal.ts';
import { applicationRoutes } from './routes/application.ts';
import { channelRoutes } from './routes/channels.ts';
import { guildRoutes } from './routes/guilds.ts';
import { interactionRoutes } from './routes/interactions.ts';
import type { Call } from './routes/route.ts';
import type { RecordedRequest, World } from './world.ts';

const ROUTES = Object.entries({ ...applicationRoutes, ...channelRoutes, ...guildRoutes, ...interactionRoutes }).map(
  ([key, handle]) => ({ pattern: new RegExp(`^${key.replaceAll('*', '([^/]+)')}$`), handle }),
);
const SERVER_ERROR: Reply = { status: 500, body: { message: '500: Internal Server Error', code: 0 } };
const UNAUTHORIZED: Reply = { status: 401, body: { message: '401: Unauthorized', code: 0 } };

const refuse = ({ status, code, message }: Refusal): Reply => ({ status, body: { code, message } });

async function readBody(request: IncomingMessage): Promise<Pick<Call, 'body' | 'files'>> {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return { body: bytes.length ? JSON.parse(String(bytes)) : {}, files: [] };
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const files = [];
  for (const part of form.values()) {
    if (typeof part !== 'string') files.push({ name: part.name, data: Buffer.from(await part.arrayBuffer()) });
  }
  return { body: JSON.parse(String(form.get('payload_json') ?? '{}')), files };
}

function route(line: string, call: Omit<Call, 'params'>): Reply {
  try {
    const match = ROUTES.find(({ pattern }) => pattern.test(line));
    if (!match) throw new Refusal(404, 0, '404: Not Found');
    const body = match.handle({ ...call, params: match.pattern.exec(line)?.slice(1) ?? [] });
    return { status: body === undefined ? 204 : 200, body };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.status === 400 || error.code === 0) call.world.refusals.push(`${line}: ${error.message}`);
    return refuse(error);
  }
}

function strike(fault: Fault | undefined, carryOut: () => Reply): Reply {
  switch (fault?.kind) {
    case 400:
      return refuse(new Refusal(400, 240000, 'Message blocked by harmful links filter'));
    case 403:
      return refuse(missingPermissions());
    case 404:
      return refuse(unknown('Channel'));
    case 429:
      return tooManyRequests(fault.retryAfter ?? 0.2, fault.global);
    case 500:
      return SERVER_ERROR;
    case 'firewall':
      return { status: 403, body: 'Access denied', headers: { 'content-type': 'text/html' } };
    case 'late500':
      carryOut();
      return SERVER_ERROR;
    case 'lost':
      carryOut();
      return { status: 0 };
    default:
      return carryOut();
  }
}

export async function answerRequest(
  world: World,
  limits: RateLimits,
  request: IncomingMessage,
  response: ServerResponse,
) {
  const { pathname, searchParams: query } = new URL(request.url ?? '', world.origin);
  if (world.files.has(pathname)) return void response.end(world.files.get(pathname));
  const at = performance.now();
  const content = await readBody(request).catch(() => undefined);
  if (!content) return void response.destroy();
  const method = request.method ?? '';
  const path = decodeURIComponent(pathname.replace(/^\/api\/v10/, ''));
  const record: RecordedRequest = { method, path, body: content.body, at };
  world.requests.push(record);

  const answer = () =>
    strike(world.faults.take(method, path, content.body), () =>
      route(`${method} ${path}`, { world, query, ...content }),
    );
  let reply = UNAUTHORIZED;
  if (/^\/(interactions|webhooks)\//.test(path)) reply = answer();
  else if (request.headers.authorization === `Bot ${world.token}`) reply = limits.apply(method, path, answer);

  record.status = reply.status;
  // Whoever awaits an event of this request acts before it is answered.
  await nextTurn();
  if (reply.status === 0) return void response.destroy();
  response.writeHead(reply.status, {
    ...(reply.status !== 204 && { 'content-type': 'application/json' }),
    ...reply.headers,
  });
  response.end(JSON.stringify(reply.body));
}
