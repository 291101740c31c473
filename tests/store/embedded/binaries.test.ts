import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, lstatSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serverAccount } from '../../../src/store/embedded/account.ts';
import { usableBinaries } from '../../../src/store/embedded/binaries.ts';

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rasid-binaries-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

it('runs from a private home, with no install script run and no postgres user', async () => {
  const [home, cache] = [temporaryFolder(), temporaryFolder()];
  chmodSync(cache, 0o755);
  const installed = join(await usableBinaries(undefined, cache), '..', '..');
  cpSync(installed, home, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() });
  chmodSync(home, 0o700);

  const account = serverAccount(join(home, 'cluster'), 'no-such-user');
  const bin = await usableBinaries(account, cache, home);

  expect(account?.uid ?? process.getuid?.()).not.toBe(0);
  expect(bin.startsWith(account ? cache : home)).toBe(true);
  expect(spawnSync(join(bin, 'initdb'), ['--version'], { ...account }).stdout.toString()).toContain('PostgreSQL');
});
