import type { DiscordOptions } from './world.ts';

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

const GLOBAL_REQUESTS_PER_SECOND = 50;

export function tooManyRequests(retryAfter: number, global = false): Reply {
  return {
    status: 429,
    body: { message: 'You are being rate limited.', retry_after: retryAfter, global },
    headers: {
      'retry-after': String(retryAfter),
      'x-ratelimit-scope': global ? 'global' : 'user',
      ...(global && { 'x-ratelimit-global': 'true' }),
    },
  };
}

export class RateLimits {
  /** How many requests came over the global limit. */
  globalBreaches = 0;
  readonly #channelLimit: DiscordOptions['channelLimit'];
  readonly #buckets = new Map<string, { used: number; resetAt: number }>();
  #lastSecond: number[] = [];

  constructor(channelLimit: DiscordOptions['channelLimit']) {
    this.#channelLimit = channelLimit;
  }

  /** Counts a request, and lets `answer` deal with it if it is inside the limits. */
  apply(method: string, path: string, answer: () => Reply): Reply {
    const now = performance.now();
    this.#lastSecond = [...this.#lastSecond.filter((time) => time > now - 1000), now];
    if (this.#lastSecond.length > GLOBAL_REQUESTS_PER_SECOND) {
      this.globalBreaches++;
      return tooManyRequests(1, true);
    }
    if (!this.#channelLimit || method !== 'POST') return answer();
    const { requests, ms } = this.#channelLimit;
    const known = this.#buckets.get(path);
    const bucket = known && known.resetAt > now ? known : { used: 0, resetAt: now + ms };
    this.#buckets.set(path, bucket);
    const resetAfter = Math.ceil(bucket.resetAt - now) / 1000;
    const reply = ++bucket.used > requests ? tooManyRequests(resetAfter) : answer();
    const headers = {
      'x-ratelimit-bucket': 'posts',
      'x-ratelimit-limit': String(requests),
      'x-ratelimit-remaining': String(Math.max(0, requests - bucket.used)),
      'x-ratelimit-reset-after': String(resetAfter),
    };
    return { ...reply, headers: { ...headers, ...reply.headers } };
  }
}
