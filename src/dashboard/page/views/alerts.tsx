import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Alert, KeywordRecord } from '../../api/alerts.ts';
import type { KeywordList } from '../../api/keywords.ts';
import { request, withQuery } from '../api.ts';
import { IconButton, Segmented } from '../components/controls.tsx';
import { FalseAlarmRate } from '../components/false-alarm-rate.tsx';
import { LiveSwitch, OlderButton } from '../components/feed.tsx';
import { apiFilters, Filters } from '../components/filters.tsx';
import { Card, ViewHeader } from '../components/layout.tsx';
import { KeywordChip, Typed } from '../components/message.tsx';
import { Empty, Failure, Loaded, Prose } from '../components/states.tsx';
import { useAction } from '../hooks/use-action.ts';
import { useFeed } from '../hooks/use-feed.ts';
import { useResource } from '../hooks/use-resource.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { AlertCard } from './alert-card.tsx';

const RATES_SHOWN = 12;
const RATES_INTERVAL_MS = 15_000;

function Rates({ records }: { records: readonly KeywordRecord[] }): VNode {
  const { t } = usePreferences();
  const { linkWith } = useWorkspace();
  const noisiest = records
    .toSorted((a, b) => b.falseAlarms - a.falseAlarms || b.alerts - a.alerts)
    .slice(0, RATES_SHOWN);
  return (
    <Card title={t.alerts.rates} class="rates">
      <p class="note">{t.alerts.ratesNote}</p>
      <ol>
        {noisiest.map(({ keyword, ...record }) => (
          <li key={keyword}>
            <a href={linkWith({ keyword, status: 'all' })}>
              <Typed>{keyword}</Typed>
            </a>
            <FalseAlarmRate {...record} />
          </li>
        ))}
      </ol>
    </Card>
  );
}

/** After a false alarm: offers to allow each spelling for the keyword that it matched. */
function AllowOffers({ alert }: { alert: Alert }): VNode {
  const { t } = usePreferences();
  const { base } = useWorkspace();
  const list = useResource<KeywordList>(`${base}/keywords`);
  const action = useAction();
  const [done, setDone] = useState<string[]>([]);
  const offers = new Map(alert.matches.map((match) => [`${match.keyword}\n${match.text}`, match]));
  return (
    <>
      {[...offers].slice(0, 3).map(([key, match]) => {
        const keyword = list.data?.items.find(({ text }) => text === match.keyword);
        const allow = async (): Promise<void> => {
          await request('POST', `${base}/allowed`, { text: match.text, keywordId: keyword?.id });
          setDone([...done, key]);
        };
        return (
          keyword && (
            <button
              key={key}
              type="button"
              class="small"
              disabled={done.includes(key)}
              onClick={() => action.run(allow)}
            >
              {done.includes(key) ? t.alerts.actions.allowed : t.alerts.allow} <Typed>{match.text}</Typed>
            </button>
          )
        );
      })}
      <Failure error={action.error} />
    </>
  );
}

function NoAlerts({ reviewedAll }: { reviewedAll: boolean }): VNode {
  const { t } = usePreferences();
  const { server, linkTo } = useWorkspace();
  const hasKeywords = server.keywordCount > 0;
  if (reviewedAll && hasKeywords) return <Empty icon="check" title={t.alerts.doneTitle} hint={t.alerts.doneHint} />;
  return (
    <Empty icon="alerts" title={t.alerts.noneTitle} hint={hasKeywords ? t.empty.filteredHint : t.keywords.noneHint}>
      <a class="button" href={linkTo(hasKeywords ? 'alerts' : 'keywords')}>
        {hasKeywords ? t.empty.clear : t.keywords.add}
      </a>
    </Empty>
  );
}

/** J, pressed with nothing in particular in focus, goes to the first alert. */
function enterQueue({ code, target, ctrlKey, metaKey }: KeyboardEvent): void {
  if (code !== 'KeyJ' || ctrlKey || metaKey || (target as Element).closest('.alert, input, select')) return;
  document.querySelector<HTMLElement>('.alert')?.focus();
}

export function AlertsView(): VNode {
  const { t } = usePreferences();
  const { base, session, query, setQuery, refreshServer } = useWorkspace();
  const status = query.status ?? 'open';
  const filters = { ...apiFilters(query), keyword: query.keyword };
  const feed = useFeed<Alert>(`${base}/alerts`, { ...filters, status: status === 'all' ? '' : status });
  const rates = useResource<{ items: KeywordRecord[] }>(withQuery(`${base}/alerts/keywords`, apiFilters(query)), {
    everyMs: RATES_INTERVAL_MS,
  });
  const records = rates.data?.items ?? [];
  const action = useAction();
  const [last, setLast] = useState<Alert>();
  useEffect(() => {
    addEventListener('keydown', enterQueue);
    return () => removeEventListener('keydown', enterQueue);
  }, []);

  const review = (alert: Alert, verdict: Alert['status']): Promise<void> =>
    action.run(async () => {
      const reviewed = await request<Alert>('PATCH', `${base}/alerts/${alert.id}`, { status: verdict });
      const stays = status === 'all' || status === verdict;
      const card = document.getElementById(`alert-${alert.id}`);
      const next = stays ? card : (card?.nextElementSibling ?? card?.previousElementSibling);
      if (next instanceof HTMLElement) next.focus({ preventScroll: true });
      if (!card) feed.setLive(true);
      feed.update((items) => items.flatMap((item) => (item.id !== alert.id ? [item] : stays ? [reviewed] : [])));
      setLast(verdict === 'open' ? undefined : reviewed);
      rates.reload();
      refreshServer();
    });

  return (
    <>
      <ViewHeader view="alerts">
        <LiveSwitch feed={feed} />
      </ViewHeader>
      <search class="row">
        <Segmented
          label={t.alerts.status}
          value={status}
          options={Object.entries(t.alerts.statuses)}
          onChange={(chosen) => setQuery({ status: chosen })}
        />
        <Filters />
        {query.keyword && (
          <KeywordChip text={query.keyword}>
            <IconButton icon="close" label={t.alerts.allKeywords} onClick={() => setQuery({ keyword: '' })} />
          </KeywordChip>
        )}
      </search>
      <Failure error={action.error} />
      <div class="with-panel">
        <Loaded resource={feed}>
          {({ items }) =>
            items.length === 0 ? (
              <NoAlerts reviewedAll={status === 'open' && !Object.values(filters).some(Boolean)} />
            ) : (
              <>
                <ol class="stack">
                  {items.map((alert) => (
                    <AlertCard key={alert.id} alert={alert} onReview={(verdict) => review(alert, verdict)} />
                  ))}
                </ol>
                <OlderButton feed={feed} />
                <p class="note centred keys">
                  <Prose text={t.alerts.keys} />
                </p>
              </>
            )
          }
        </Loaded>
        {records.length > 0 && <Rates records={records} />}
      </div>
      <output class="toast">
        {last && last.status !== 'open' && (
          <>
            <span>{t.alerts.actions[last.status]}</span>
            {last.status === 'false_alarm' && session.canManage && <AllowOffers key={last.id} alert={last} />}
            <button type="button" class="small" onClick={() => review(last, 'open')}>
              {t.alerts.undo}
            </button>
            <IconButton icon="close" label={t.common.close} onClick={() => setLast(undefined)} />
          </>
        )}
      </output>
    </>
  );
}
