import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Message } from '../../api/messages.ts';
import { API, type Query, withQuery } from '../api.ts';
import { Form, Segmented, Select, TextField } from '../components/controls.tsx';
import { LiveSwitch, OlderButton } from '../components/feed.tsx';
import { apiFilters, Filters } from '../components/filters.tsx';
import { Icon } from '../components/icon.tsx';
import { ViewHeader } from '../components/layout.tsx';
import { MessageList } from '../components/message.tsx';
import { NoMessages } from '../components/no-messages.tsx';
import { Loaded } from '../components/states.tsx';
import { WordPanel } from '../components/word-panel.tsx';
import { useFeed } from '../hooks/use-feed.ts';
import { useSettled } from '../hooks/use-settled.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

const DOWNLOADS = {
  csv: { format: 'csv' },
  semicolons: { format: 'csv', delimiter: ';' },
  jsonl: { format: 'jsonl' },
};

function ExportMenu({ search }: { search: Query }): VNode {
  const { t } = usePreferences();
  const { base } = useWorkspace();
  return (
    <>
      <button type="button" class="menu-button" popovertarget="export">
        <Icon name="download" /> {t.log.export}
      </button>
      <div id="export" class="menu" popover="auto">
        <p class="note">{t.log.exportNote}</p>
        {Object.entries(DOWNLOADS).map(([kind, options]) => (
          <a key={kind} href={withQuery(`${API}${base}/export`, { ...search, ...options })} download>
            {t.log.downloads[kind as keyof typeof DOWNLOADS]}
          </a>
        ))}
      </div>
    </>
  );
}

function SearchBox(): VNode {
  const { t } = usePreferences();
  const { query, setQuery } = useWorkspace();
  const searched = query.q ?? '';
  const [text, setText] = useState(searched);
  const [settled, settle] = useSettled(text);
  useEffect(() => {
    if (settled !== searched) setQuery({ q: settled, before: '' });
  }, [settled]);
  // A link, or Back, has changed the search.
  useEffect(() => {
    if (searched === settled) return;
    setText(searched);
    settle(searched);
  }, [searched]);
  return (
    <Form class="search" onSubmit={() => settle(text)}>
      <Icon name="search" />
      <TextField label={t.log.search} placeholder={t.log.searchHint} value={text} onInput={setText} maxLength={200} />
    </Form>
  );
}

export function LogView(): VNode {
  const { t, format } = usePreferences();
  const { base, server, query, setQuery, linkWith } = useWorkspace();
  const search = { ...apiFilters(query), q: query.q, mode: query.mode, only: query.only };
  const feed = useFeed<Message>(`${base}/messages`, { ...search, before: query.before });
  return (
    <>
      <ViewHeader view="log">
        <LiveSwitch feed={feed} />
        <ExportMenu search={search} />
      </ViewHeader>
      <search class="row">
        <SearchBox />
        <Segmented
          label={t.keywords.mode}
          value={query.mode ?? 'word'}
          options={Object.entries(t.modes)}
          onChange={(mode) => setQuery({ mode })}
        />
        <Select
          label={t.log.show}
          value={query.only ?? ''}
          options={[['', t.log.everything], ...Object.entries(t.log.only)]}
          onChange={(only) => setQuery({ only })}
        />
        <Filters />
      </search>
      {query.before && (
        <p class="notice">
          {t.log.context} <a href={linkWith({ before: '' })}>{t.log.newest}</a>
        </p>
      )}
      <div class="with-panel">
        <Loaded resource={feed}>
          {({ items }) =>
            items.length === 0 ? (
              <NoMessages view="log" />
            ) : (
              <>
                <MessageList messages={items} />
                <OlderButton feed={feed} />
                <p class="note centred">
                  {server.alertsOnly ? t.log.alertsOnly : t.log.retention(format.number(server.retentionDays))}
                </p>
              </>
            )
          }
        </Loaded>
        <WordPanel />
      </div>
    </>
  );
}
