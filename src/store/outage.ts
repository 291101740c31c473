import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { pingDatabase } from './connect.ts';
import type { Database } from './database.ts';

/** SQLSTATEs of a lost connection, a deadlock, a full disk, a shutdown and a standby. */
const PASSING_FAULT = /^(08|40|53|57P|25006)/;
const PAUSE_MS = 500;

/** These are known by sight, since the database may be back by the time that it is asked. */
function isPassingFault(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return error.severity === 'FATAL' || PASSING_FAULT.test(error.code ?? '');
  return (
    error instanceof Error && ('syscall' in error || /^Connection terminated|connection error/.test(error.message))
  );
}

async function isOutage(db: Database, error: unknown): Promise<boolean> {
  if (isPassingFault(error)) return true;
  return pingDatabase(db).then(
    () => false,
    () => true,
  );
}

/** Repeats the work for as long as the database is at fault and not the work, or until `signal` aborts. */
export async function outlastOutage<Result>(
  db: Database,
  work: () => Promise<Result>,
  { signal, onOutage }: { signal?: AbortSignal; onOutage(error: unknown): void },
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (signal?.aborted || !(await isOutage(db, error))) throw error;
      if (attempt === 0) onOutage(error);
      await sleep(PAUSE_MS);
    }
  }
}
