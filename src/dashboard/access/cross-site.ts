import type { FastifyRequest } from 'fastify';

const SAFE_METHODS = new Set(['GET', 'HEAD']);

/**
 * Whether a browser sent this write on behalf of another origin. SameSite cookies alone would let through a
 * neighbouring subdomain, or another port on localhost. A caller with neither header is no browser.
 */
export function isCrossSiteWrite({ method, headers }: FastifyRequest, publicUrl: string): boolean {
  if (SAFE_METHODS.has(method)) return false;
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site !== 'same-origin';
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost.
  const { origin, host } = headers;
  return origin !== undefined && ![new URL(publicUrl).origin, `http://${host}`].includes(origin);
}
