import { readFile } from 'node:fs/promises';
import { type ListedKeyword, parseKeywordList } from '../files/keyword-list.ts';

export const STARTER_LISTS = ['insults', 'threats', 'scams'] as const;
export type StarterList = (typeof STARTER_LISTS)[number];

/** Read afresh each time, since an operator may edit the files. */
export async function readStarterList(name: StarterList): Promise<ListedKeyword[]> {
  return parseKeywordList(await readFile(new URL(`../../config/starter-lists/${name}.csv`, import.meta.url)));
}
