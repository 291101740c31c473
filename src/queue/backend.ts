import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  runMigrations,
} from 'bullmq';
import { Redis } from 'ioredis';
import pg from 'pg';
import { withDeadline } from '../observability/deadline.ts';
import { describeError } from '../observability/describe-error.ts';
import { CONNECTION_OPTIONS } from '../store/database.ts';
import { UserError } from '../user-error.ts';

/** Where BullMQ keeps its jobs. */
export interface Backend {
  name: 'redis' | 'postgres';
  factory: BackendFactory<IQueueBackend, unknown>;
  /** Fails at once while the server is down, so that the sender keeps its jobs. */
  senderConnection: unknown;
  /** Waits for the server to come back. */
  workerConnection: unknown;
  /** Only for a backend that may come back without its last jobs. */
  onReconnect?(listener: () => void): void;
  close(): void;
}

const TIMEOUT_MS = 5000;
const COMMAND_TIMEOUT_MS = 30_000;
const SENDER_POOL_SIZE = 3;
const WORKER_POOL_SIZE = 5;

function redisFailure(url: string, error: unknown): UserError {
  const { host } = new URL(url);
  const { code, message } = describeError(error);
  if (/^(NOAUTH|WRONGPASS|NOPERM)/.test(message)) {
    return new UserError(`Redis at ${host} refused the password; correct it in REDIS_URL.`);
  }
  return new UserError(
    `Cannot reach Redis at ${host} (${code ?? message}); start it, or correct REDIS_URL, or unset that to queue in PostgreSQL.`,
  );
}

function retryStrategy(attempt: number): number {
  return Math.min(attempt * 100, 1000);
}

export async function connectRedis(url: string): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
    retryStrategy,
  });
  // `connect` says only that the connection closed; this event says why.
  let cause: unknown;
  redis.on('error', (error) => {
    cause = error;
  });
  try {
    await withDeadline(
      redis.connect().then(() => redis.ping()),
      TIMEOUT_MS,
    );
    return redis;
  } catch (error) {
    redis.disconnect();
    throw redisFailure(url, cause ?? error);
  }
}

export async function openRedisBackend(url: string): Promise<Backend> {
  const redis = await connectRedis(url);
  return {
    name: 'redis',
    factory: createRedisBackend as Backend['factory'],
    senderConnection: redis,
    workerConnection: { url, maxRetriesPerRequest: null, retryStrategy },
    onReconnect: (listener) => redis.on('ready', listener),
    close: () => redis.disconnect(),
  };
}

export async function openPostgresBackend(url: string): Promise<Backend> {
  // Options left in the address would replace BullMQ's own, which name its schema.
  const address = new URL(url);
  const options = address.searchParams.get('options') ?? '';
  address.searchParams.delete('options');
  const connection = {
    ...CONNECTION_OPTIONS,
    connectionString: address.href,
    options,
    application_name: 'rasid-queue',
  };
  const client = new pg.Client(connection).on('error', () => {});
  await client.connect();
  await runMigrations(client)
    .catch((error: unknown) => {
      throw new UserError(
        `Cannot keep the queue in PostgreSQL (${describeError(error).message}); make the user in DATABASE_URL the owner of the database, or set REDIS_URL.`,
      );
    })
    .finally(() => client.end());
  return {
    name: 'postgres',
    factory: createPostgresBackend as Backend['factory'],
    senderConnection: { ...connection, max: SENDER_POOL_SIZE },
    workerConnection: {
      ...connection,
      max: WORKER_POOL_SIZE,
      // A whole batch of jobs waits its turn in this pool.
      connectionTimeoutMillis: 60_000,
      // A crash may then forget that a job was taken or done, which only makes it run again.
      options: `${options} -c synchronous_commit=off`,
    },
    close: () => {},
  };
}
