import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError } from '../api-error.ts';

/**
 * Requests a minute, for each credential. Strangers are counted by address, and only when refused, so that a flood
 * through a shared proxy locks nobody out.
 */
const PER_MINUTE = { ordinary: 600, costly: 20, stranger: 60 };

export type RateLimit = (kind: keyof typeof PER_MINUTE, request: FastifyRequest, reply: FastifyReply) => Promise<void>;

function credentialOf({ viewer }: FastifyRequest): string {
  return `${viewer.role} ${viewer.credentialId}`;
}

export async function createRateLimit(app: FastifyInstance): Promise<RateLimit> {
  await app.register(rateLimit, { global: false, timeWindow: 60_000 });
  const limiters = {
    ordinary: app.createRateLimit({ max: PER_MINUTE.ordinary, keyGenerator: credentialOf }),
    costly: app.createRateLimit({ max: PER_MINUTE.costly, keyGenerator: credentialOf }),
    stranger: app.createRateLimit({ max: PER_MINUTE.stranger }),
  };
  return async (kind, request, reply) => {
    const state = await limiters[kind](request);
    if (state.isAllowed || !state.isExceeded) return;
    reply.header('retry-after', state.ttlInSeconds);
    throw new ApiError(429, 'rate_limited', `Too many requests; try again in ${state.ttlInSeconds} s.`);
  };
}
