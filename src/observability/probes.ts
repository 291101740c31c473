import { createHash, timingSafeEqual } from 'node:crypto';
import type { Registry } from 'prom-client';
import type { Health } from './health.ts';

export const PROBE_PATHS = ['/healthz', '/readyz', '/metrics'] as const;
export type ProbePath = (typeof PROBE_PATHS)[number];

export interface Probed {
  health: Health;
  metrics: Registry;
  settings: { metricsToken?: string };
}

export interface ProbeAnswer {
  status: number;
  contentType: string;
  body: string;
}

export function jsonAnswer(status: number, body: object): ProbeAnswer {
  return { status, contentType: 'application/json; charset=utf-8', body: JSON.stringify(body) };
}

function bears(authorization: string | undefined, token: string | undefined): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return token !== undefined && timingSafeEqual(digest(authorization ?? ''), digest(`Bearer ${token}`));
}

/** The health checks are open to all; `/metrics` is for the operator or the bearer of the metrics token. */
export async function answerProbe(
  { health, metrics, settings }: Probed,
  path: ProbePath,
  authorization?: string,
  isOperator = false,
): Promise<ProbeAnswer> {
  if (path === '/healthz') return jsonAnswer(200, { alive: true });
  if (path === '/readyz') {
    const readiness = await health.readiness();
    return jsonAnswer(readiness.ready ? 200 : 503, readiness);
  }
  if (!isOperator && !bears(authorization, settings.metricsToken)) {
    return jsonAnswer(401, { error: 'Set RASID_METRICS_TOKEN, and send it as "Authorization: Bearer <token>".' });
  }
  return { status: 200, contentType: metrics.contentType, body: await metrics.metrics() };
}
