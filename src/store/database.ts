import { CamelCasePlugin, Kysely, PostgresDialect, PostgresQueryCompiler, type QueryCompiler } from 'kysely';
import pg from 'pg';
import type { Tables } from './schema/index.ts';
import { storable } from './storable.ts';

/** The pool, or a transaction on it. */
export type Database = Kysely<Tables>;

/** A server that vanishes without closing its connections is noticed in seconds, not in the system's two hours. */
export const CONNECTION_OPTIONS: pg.ClientConfig = {
  connectionTimeoutMillis: 5000,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
};

function storableParameter(value: unknown): unknown {
  if (typeof value === 'string') return storable(value);
  return Array.isArray(value) ? value.map(storableParameter) : value;
}

class StorableCompiler extends PostgresQueryCompiler {
  protected override addParameter(parameter: unknown): void {
    super.addParameter(storableParameter(parameter));
  }
}

class StorableDialect extends PostgresDialect {
  override createQueryCompiler(): QueryCompiler {
    return new StorableCompiler();
  }
}

/** Connects on first use, and again after a lost connection. Any string is safe as a parameter. */
export function createDatabase(url: string): Database {
  const pool = new pg.Pool({ ...CONNECTION_OPTIONS, connectionString: url, application_name: 'rasid' });
  // The query that meets a lost connection reports it. Unheard, these events would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return new Kysely<Tables>({
    dialect: new StorableDialect({ pool }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}
