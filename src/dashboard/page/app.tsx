import type { FunctionComponent, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Server, Session } from '../api/access.ts';
import { Rail, viewsFor } from './components/rail.tsx';
import { Loaded } from './components/states.tsx';
import { useResource } from './hooks/use-resource.ts';
import { PreferencesContext, usePreferences, useStoredPreferences } from './preferences.ts';
import { hashOf, type Route, useRoute, type View } from './route.ts';
import { AccessView } from './views/access.tsx';
import { AlertsView } from './views/alerts.tsx';
import { KeywordsView } from './views/keywords.tsx';
import { LogView } from './views/log.tsx';
import { OverviewView } from './views/overview.tsx';
import { PlaygroundView } from './views/playground.tsx';
import { LOCAL_SERVER_ID, type Workspace, WorkspaceContext } from './workspace.ts';

const COMPONENTS: Record<View, FunctionComponent> = {
  overview: OverviewView,
  log: LogView,
  alerts: AlertsView,
  keywords: KeywordsView,
  playground: PlaygroundView,
  access: AccessView,
};

const SERVER_INTERVAL_MS = 5000;
const SESSION_INTERVAL_MS = 30_000;

function Shell({ workspace, view }: { workspace: Workspace; view: View }): VNode {
  const { t } = usePreferences();
  const main = useRef<HTMLElement>(null);
  const shown = useRef(view);
  useEffect(() => {
    document.title = `${t.views[view]} · ${t.product}`;
    if (shown.current === view) return;
    shown.current = view;
    // As after a page load, a keyboard or a screen reader starts at the new content.
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [view, t]);
  const Content = COMPONENTS[view];
  return (
    <WorkspaceContext.Provider value={workspace}>
      <button type="button" class="skip primary" onClick={() => main.current?.focus()}>
        {t.shell.skip}
      </button>
      <Rail view={view} />
      <main ref={main} tabIndex={-1}>
        <Content />
      </main>
    </WorkspaceContext.Provider>
  );
}

function ServerSpace({ session, serverId, route }: { session: Session; serverId: string; route: Route }): VNode {
  const base = `/servers/${serverId}`;
  const resource = useResource<Server>(base, { everyMs: SERVER_INTERVAL_MS });
  const landing = useRef<View | undefined>(undefined);
  if (!resource.data) return <Loaded resource={resource}>{() => null}</Loaded>;
  const server = resource.data;
  // A fresh installation has nothing to give an overview of.
  landing.current ??= serverId === LOCAL_SERVER_ID && server.channels.length === 0 ? 'playground' : 'overview';
  const view = viewsFor(session).find((allowed) => allowed === route.view) ?? landing.current;
  const workspace: Workspace = {
    session,
    server,
    base,
    query: route.query,
    linkTo: (target, query) => hashOf(serverId, target, query),
    linkWith: (changes) => hashOf(serverId, view, { ...route.query, ...changes }),
    setQuery: (changes) => location.replace(workspace.linkWith(changes)),
    refreshServer: resource.reload,
  };
  return <Shell workspace={workspace} view={view} />;
}

export function App(): VNode {
  const preferences = useStoredPreferences();
  const route = useRoute();
  const resource = useResource<Session>('/session', { everyMs: SESSION_INTERVAL_MS });
  const session = resource.data;
  const serverId = session && (session.servers.find(({ id }) => id === route.serverId) ?? session.servers[0]).id;
  return (
    <PreferencesContext.Provider value={preferences}>
      {session && serverId ? (
        <ServerSpace key={serverId} session={session} serverId={serverId} route={route} />
      ) : (
        <Loaded resource={resource}>{() => null}</Loaded>
      )}
    </PreferencesContext.Provider>
  );
}
