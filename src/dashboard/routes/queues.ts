import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { FastifyAdapter } from '@bull-board/fastify';
import type { Queue } from 'bullmq';
import type { App, Context } from '../context.ts';

const PREFIX = '/queues';
const REMOTE_STYLESHEET = /<link href="https:[^>]*>/g;
/** Bull Board styles elements inline and sets its own base address. Scripts stay as restricted as elsewhere. */
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; " +
  "base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

/** Bull Board's routes name no right, so the guard keeps them for the operator. */
export async function queueRoutes(app: App, { queues }: Context): Promise<void> {
  const serverAdapter = new FastifyAdapter().setBasePath(PREFIX);
  createBullBoard({
    // Its types know only the Redis backend; its code handles both.
    queues: queues.all.map((queue) => new BullMQAdapter(queue as unknown as Queue)),
    serverAdapter,
    options: { uiConfig: { boardTitle: 'Rasid queues', miscLinks: [{ text: 'Dashboard', url: '/' }] } },
  });
  app.addHook('onSend', async (_request, reply, payload) => {
    reply.header('content-security-policy', POLICY);
    // Its page asks Google for fonts.
    const isPage = String(reply.getHeader('content-type')).startsWith('text/html');
    return isPage && typeof payload === 'string' ? payload.replace(REMOTE_STYLESHEET, '') : payload;
  });
  await app.register(serverAdapter.registerPlugin(), { prefix: PREFIX });
}
