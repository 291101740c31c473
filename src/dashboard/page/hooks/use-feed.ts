import { useState } from 'preact/hooks';
import { type Query, request, withQuery } from '../api.ts';
import { useAction } from './use-action.ts';
import { type Resource, useResource } from './use-resource.ts';

interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface Feed<Item> extends Resource<Page<Item>> {
  live: boolean;
  setLive(live: boolean): void;
  loadOlder(): void;
  /** Shows a change that the reader has made. */
  update(change: (items: Item[]) => Item[]): void;
}

const LIVE_INTERVAL_MS = 2000;

/**
 * A list whose newest page is read again and again, which brings edits, deletions and reviews as well as new items.
 * Going further back holds it still.
 */
export function useFeed<Item>(path: string, query: Query): Feed<Item> {
  const url = withQuery(path, query);
  const [kept, setKept] = useState<{ url: string; page: Page<Item> }>();
  const held = kept?.url === url ? kept.page : undefined;
  if (kept && !held) setKept(undefined);
  const newest = useResource<Page<Item>>(url, { everyMs: held ? undefined : LIVE_INTERVAL_MS });
  const older = useAction();
  const page = held ?? newest.data;
  return {
    ...newest,
    data: page,
    error: older.error ?? newest.error,
    live: !held,
    setLive: (live) => setKept(live || !page ? undefined : { url, page }),
    loadOlder: () =>
      older.run(async () => {
        if (!page?.next) return;
        const more = await request<Page<Item>>('GET', withQuery(path, { ...query, before: page.next }));
        setKept({ url, page: { items: [...page.items, ...more.items], next: more.next } });
      }),
    update(change) {
      setKept((old) => old && { url: old.url, page: { ...old.page, items: change(old.page.items) } });
      newest.reload();
    },
  };
}
