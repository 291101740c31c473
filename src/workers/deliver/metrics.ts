import { Counter, Gauge, type Registry } from 'prom-client';
import type { Database } from '../../store/database.ts';
import { measureOutbox } from '../../store/delivery/outbox.ts';

export interface DeliveryMetrics {
  delivered: Counter<'kind'>;
  failures: Counter<'reason'>;
}

const OUTBOX_GAUGES = [
  { name: 'rasid_outbox_rows', help: 'Deliveries that wait.', of: 'count' },
  { name: 'rasid_outbox_oldest_seconds', help: 'Age of the oldest delivery that waits.', of: 'oldestSeconds' },
] as const;

export function createDeliveryMetrics(registry: Registry, db: Database): DeliveryMetrics {
  const registers = [registry];
  for (const { name, help, of } of OUTBOX_GAUGES) {
    new Gauge({
      name,
      help,
      labelNames: ['kind'],
      registers,
      async collect(): Promise<void> {
        // The other metrics matter most when the database is down.
        const rows = await measureOutbox(db).catch(() => []);
        this.reset();
        for (const row of rows) this.set({ kind: row.kind }, row[of]);
      },
    });
  }
  return {
    delivered: new Counter({
      name: 'rasid_deliveries_total',
      help: 'Messages posted, edited or removed in Discord.',
      labelNames: ['kind'],
      registers,
    }),
    failures: new Counter({
      name: 'rasid_delivery_failures_total',
      help: 'Attempts at a delivery that failed.',
      labelNames: ['reason'],
      registers,
    }),
  };
}
