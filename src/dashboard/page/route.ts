import { useEffect, useState } from 'preact/hooks';
import { type Query, withQuery } from './api.ts';

export const VIEWS = ['overview', 'log', 'alerts', 'keywords', 'playground', 'access'] as const;
export type View = (typeof VIEWS)[number];

/** `#/<server>/<view>?<query>`. Filters live here, so that every state has a link and Back works. */
export interface Route {
  serverId?: string;
  view?: View;
  query: Query;
}

function currentRoute(): Route {
  const [path, search] = location.hash.split('?');
  const [, serverId, view] = path.split('/');
  const query = Object.fromEntries(new URLSearchParams(search));
  return { serverId, view: VIEWS.find((known) => known === view), query };
}

export function hashOf(serverId: string, view: View, query: Query = {}): string {
  return withQuery(`#/${serverId}/${view}`, query);
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}
