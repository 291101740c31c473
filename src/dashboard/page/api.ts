import type { Problem } from '../api/common.ts';

export const API = '/api/v1';

export class RequestFailure extends Error {
  readonly code: string;

  constructor({ code, message }: Problem) {
    super(message);
    this.code = code;
  }
}

export type Query = Readonly<Record<string, string | undefined>>;

/** Leaves out what is empty. */
export function withQuery(path: string, query: Query): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value) search.set(name, value);
  return search.size > 0 ? `${path}?${search}` : path;
}

const UNREACHABLE: Problem = { code: 'unreachable', message: '' };

export async function request<Answer = undefined>(
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
  path: string,
  body?: object,
): Promise<Answer> {
  const content = body && { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await fetch(API + path, { method, ...content }).catch(() => {
    throw new RequestFailure(UNREACHABLE);
  });
  // The session has ended. The server answers a reload with the way back in.
  if (response.status === 401) location.reload();
  if (!response.ok) throw new RequestFailure(await response.json().catch(() => UNREACHABLE));
  return response.status === 204 ? (undefined as Answer) : response.json();
}
