import type { World } from '../world.ts';

export interface Call {
  world: World;
  /** The path's `*` parts. */
  params: string[];
  query: URLSearchParams;
  body;
  files: { name: string; data: Buffer }[];
}

/** Keyed as in `GET /channels/*`. A handler that returns nothing answers 204. */
export type Routes = Record<string, (call: Call) => unknown>;
