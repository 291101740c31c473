import type { VNode } from 'preact';
import { usePreferences } from '../preferences.ts';
import { LOCAL_SERVER_ID, useWorkspace } from '../workspace.ts';
import { Empty } from './states.tsx';

/** Tells a log that is empty from one that the filters have emptied. */
export function NoMessages({ view }: { view: 'overview' | 'log' }): VNode {
  const { t } = usePreferences();
  const { server, query, linkTo } = useWorkspace();
  const filtered = ['q', 'only', 'channel', 'period', 'before'].some((name) => query[name]);
  if (filtered && server.channels.length > 0) {
    return (
      <Empty icon="search" title={t.empty.filteredTitle} hint={query.q ? t.empty.searchHint : t.empty.filteredHint}>
        <a class="button" href={linkTo(view)}>
          {t.empty.clear}
        </a>
      </Empty>
    );
  }
  const hint = server.id === LOCAL_SERVER_ID ? t.empty.localHint : t.empty.serverHint;
  return (
    <Empty icon={view} title={t.empty.title} hint={server.alertsOnly ? t.log.alertsOnly : hint}>
      <a class="button primary" href={linkTo('playground')}>
        {t.empty.tryPlayground}
      </a>
    </Empty>
  );
}
