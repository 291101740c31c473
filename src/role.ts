import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { Health } from './observability/health.ts';
import type { Pipeline } from './pipeline/pipeline.ts';
import type { Queues } from './queue/queues.ts';
import type { Settings } from './settings/settings.ts';
import type { Database } from './store/database.ts';

/** What the bot, the worker and the dashboard are handed. Whoever made these closes them, after the roles stop. */
export interface RoleDeps {
  settings: Settings;
  db: Database;
  queues: Queues;
  pipeline: Pipeline;
  logger: Logger;
  metrics: Registry;
  health: Health;
  /** Reports a fault that a running role cannot outlive, such as a revoked token: the process stops and fails. */
  fail(error: Error): void;
}

export interface Role {
  /** Finishes the work in hand. */
  stop(): Promise<void>;
}
