import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { errorCode } from '../../observability/describe-error.ts';
import { UserError } from '../../user-error.ts';
import { CONNECTION_OPTIONS } from '../database.ts';
import { Cluster } from './cluster.ts';

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another process still holds it. */
  close(): Promise<void>;
}

// Each process that uses the server holds one idle connection by this name, and the last to leave stops it. A killed
// process's lease ends by itself, so the server that it left behind is adopted by the next and stopped in its turn.
const LEASE = 'rasid-lease';
const STARTING_OR_STOPPING = '57P03';
const MAX_FAILED_STARTS = 12;
const PAUSE_MS = 250;

interface Lease {
  url: string;
  client: pg.Client;
}

async function takeLease(cluster: Cluster): Promise<Lease> {
  for (let failedStarts = 0; failedStarts < MAX_FAILED_STARTS; ) {
    const url = cluster.url();
    if (url) {
      const client = new pg.Client({
        ...CONNECTION_OPTIONS,
        connectionString: url,
        application_name: LEASE,
        ssl: false,
      });
      client.on('error', () => {});
      try {
        await client.connect();
        return { url, client };
      } catch (error) {
        await client.end();
        if (errorCode(error) === STARTING_OR_STOPPING) {
          await sleep(PAUSE_MS);
          continue;
        }
      }
    }
    if (await cluster.start()) continue;
    failedStarts++;
    await sleep(PAUSE_MS);
  }
  throw cluster.failure('did not start');
}

async function release(cluster: Cluster, { client }: Lease): Promise<void> {
  // Renaming the lease before counting keeps two who leave together from each seeing the other.
  const others = await client
    .query("set application_name = 'rasid'")
    .then(() => client.query('select 1 from pg_stat_activity where application_name = $1', [LEASE]))
    .catch(() => undefined);
  await client.end();
  if (!others?.rowCount) await cluster.stop();
}

async function createCluster(dataDir: string): Promise<Cluster> {
  try {
    const cluster = new Cluster(dataDir);
    await cluster.create();
    return cluster;
  } catch (error) {
    const code = errorCode(error);
    if (!code) throw error;
    throw new UserError(
      `Cannot keep the database in ${dataDir} (${code}); set RASID_DATA_DIR to a folder that this user can write to.`,
    );
  }
}

/**
 * Joins the server in `dataDir`, creating and starting it if need be, and starts it again if it dies.
 * `onLost` hears when that cannot be done at the same address.
 */
export async function openEmbeddedPostgres(
  dataDir: string,
  onLost: (error: Error) => void = () => {},
): Promise<EmbeddedPostgres> {
  const cluster = await createCluster(dataDir);
  let closed = false;
  let held = hold();
  const { url } = await held;

  async function hold(): Promise<Lease> {
    const lease = await takeLease(cluster);
    lease.client.once('end', () => {
      if (closed) return;
      held = hold();
      held.then((renewed) => {
        if (renewed.url !== url)
          onLost(new UserError('The embedded database moved to another port; start Rasid again.'));
      }, onLost);
    });
    return lease;
  }

  return {
    url,
    async close(): Promise<void> {
      if (closed) return;
      closed = true;
      const lease = await held.catch(() => undefined);
      if (lease) await release(cluster, lease);
    },
  };
}
