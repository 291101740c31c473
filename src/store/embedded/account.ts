import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

export interface Account {
  uid: number;
  gid: number;
}

/** `initdb` wants an account that has a name, and every Unix has this one. */
const LAST_RESORT = 'nobody';

function lookUp(name: string): Account {
  const id = (flag: string): number => Number(execFileSync('id', [flag, name], { stdio: 'pipe' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** PostgreSQL refuses to run as root, so root borrows an account. Anyone else gets none and runs it as themselves. */
export function serverAccount(clusterFolder: string, preferred = 'postgres'): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const existing = statSync(clusterFolder, { throwIfNoEntry: false });
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };
  try {
    return lookUp(preferred);
  } catch {
    return lookUp(LAST_RESORT);
  }
}
