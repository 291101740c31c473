import { Counter, Histogram, type Registry } from 'prom-client';

type Stage = 'rules' | 'analyse' | 'match' | 'index';

export interface WorkerMetrics {
  stageSeconds: Histogram<'stage'>;
  lagSeconds: Histogram;
  messages: Counter;
  alerts: Counter;
  failures: Counter;
}

export function createWorkerMetrics(registry: Registry): WorkerMetrics {
  const registers = [registry];
  return {
    stageSeconds: new Histogram({
      name: 'rasid_stage_seconds',
      help: 'Time that a batch spent in each stage.',
      labelNames: ['stage'],
      buckets: [0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3],
      registers,
    }),
    lagSeconds: new Histogram({
      name: 'rasid_message_lag_seconds',
      help: 'Time from queueing a live event to logging it.',
      buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 1, 3, 10, 60, 300],
      registers,
    }),
    messages: new Counter({ name: 'rasid_messages_logged_total', help: 'Messages and edits logged.', registers }),
    alerts: new Counter({ name: 'rasid_alerts_raised_total', help: 'Alerts raised.', registers }),
    failures: new Counter({ name: 'rasid_job_failures_total', help: 'Failed attempts at message jobs.', registers }),
  };
}

/** Adds up a batch's time in each stage. */
export class Stopwatch {
  readonly #milliseconds = new Map<Stage, number>();
  #since = performance.now();

  start(): void {
    this.#since = performance.now();
  }

  lap(stage: Stage): void {
    const now = performance.now();
    this.#milliseconds.set(stage, (this.#milliseconds.get(stage) ?? 0) + now - this.#since);
    this.#since = now;
  }

  report({ stageSeconds }: WorkerMetrics): void {
    for (const [stage, milliseconds] of this.#milliseconds) stageSeconds.observe({ stage }, milliseconds / 1000);
  }
}
