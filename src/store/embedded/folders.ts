import { existsSync, lchownSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Account } from './account.ts';

/** Builds a folder aside and renames it into place, so it is whole or absent. Of two who race, the first wins. */
export async function buildFolder(folder: string, fill: (draft: string) => Promise<void> | void): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}.partial-`);
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The folder and everything in it. */
export function walk(folder: string): string[] {
  return [folder, ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name))];
}

export function handOver(folder: string, { uid, gid }: Account): void {
  for (const path of walk(folder)) lchownSync(path, uid, gid);
}
