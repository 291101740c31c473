import type { ComponentChildren, VNode } from 'preact';
import type { Overview } from '../../api/overview.ts';
import { withQuery } from '../api.ts';
import { ConnectDiscord } from '../components/connect-discord.tsx';
import { apiFilters, Filters, sharedFilters } from '../components/filters.tsx';
import { Card, Meter, ViewHeader } from '../components/layout.tsx';
import { Arabic, ChannelName, Typed } from '../components/message.tsx';
import { NoMessages } from '../components/no-messages.tsx';
import { Loaded } from '../components/states.tsx';
import { TimeChart } from '../components/time-chart.tsx';
import { useResource } from '../hooks/use-resource.ts';
import { rangeOf, toSeries } from '../periods.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

const REFRESH_MS = 15_000;

function Charts({ overview: { totals, hours } }: { overview: Overview }): VNode {
  const { t, format } = usePreferences();
  const words = t.overview;
  const series = toSeries(hours, rangeOf(useWorkspace().query));
  return (
    <div class="charts">
      <Card title={words.messages} note={words.per[series.step]} class="main-chart">
        <div class="headline">
          <p class="figure">{format.number(totals.messages)}</p>
          <ul class="legend">
            <li class="arabizi">{words.arabizi}</li>
            <li>{words.others}</li>
          </ul>
        </div>
        <TimeChart
          title={words.messages}
          series={series}
          kind="count"
          measures={[
            { label: words.arabizi, colour: '--accent', of: (point) => point.arabizi },
            { label: words.others, colour: '--chart-rest', of: (point) => point.messages - point.arabizi },
          ]}
        />
      </Card>
      <Card title={words.share} note={<b class="figure">{format.percent(totals.arabizi / (totals.messages || 1))}</b>}>
        <TimeChart
          title={words.share}
          series={series}
          kind="share"
          measures={[
            { label: words.share, colour: '--accent', of: (p) => (p.messages ? p.arabizi / p.messages : null) },
          ]}
        />
      </Card>
      <Card title={t.views.alerts} note={<b class="figure">{format.number(totals.alerts)}</b>}>
        <TimeChart
          title={t.views.alerts}
          series={series}
          kind="count"
          measures={[{ label: t.views.alerts, colour: '--saffron', of: (point) => point.alerts }]}
        />
      </Card>
    </div>
  );
}

interface RankingProps {
  title: string;
  note: string;
  empty: string;
  estimated?: boolean;
  tone?: string;
  rows: { href: string; name: ComponentChildren; count: number; tag?: string }[];
}

function Ranking({ title, note, empty, estimated, tone, rows }: RankingProps): VNode {
  const { t, format } = usePreferences();
  const most = Math.max(1, ...rows.map(({ count }) => count));
  return (
    <Card title={title} note={estimated ? t.overview.estimated : note}>
      {rows.length === 0 && <p class="note">{empty}</p>}
      <ol class="ranking">
        {rows.map(({ href, name, count, tag }) => (
          <li key={href}>
            <a href={href}>
              <span class="name">{name}</span>
              {tag && <bdi class="tag rise">{tag}</bdi>}
              <span class="amount">{estimated ? `≈ ${format.compact(count)}` : format.number(count)}</span>
              <Meter share={count / most} tone={tone} />
            </a>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Rankings({ overview: { keywords, lemmas, rising, channels } }: { overview: Overview }): VNode {
  const { t, format } = usePreferences();
  const { query, linkTo, linkWith } = useWorkspace();
  const words = t.overview;
  const filters = sharedFilters(query);
  const lemmaRow = ({ lemma, messages }: Overview['lemmas']['items'][number]): RankingProps['rows'][number] => ({
    href: linkTo('log', { ...filters, q: lemma }),
    name: <Arabic>{lemma}</Arabic>,
    count: messages,
  });
  return (
    <div class="rankings">
      <Ranking
        {...words.keywords}
        tone="saffron"
        rows={keywords.map(({ keyword, alerts }) => ({
          href: linkTo('alerts', { ...filters, keyword, status: 'all' }),
          name: <Typed>{keyword}</Typed>,
          count: alerts,
        }))}
      />
      <Ranking
        {...words.rising}
        estimated={rising.estimated}
        rows={rising.items.map((item) => ({
          ...lemmaRow(item),
          tag: item.growth === null ? words.newWord : `×${format.number(item.growth)}`,
        }))}
      />
      <Ranking {...words.lemmas} estimated={lemmas.estimated} rows={lemmas.items.map(lemmaRow)} />
      <Ranking
        {...words.channels}
        rows={channels.map(({ id, name, messages }) => ({
          href: linkWith({ channel: id }),
          name: <ChannelName id={id} name={name} />,
          count: messages,
        }))}
      />
    </div>
  );
}

export function OverviewView(): VNode {
  const { base, query } = useWorkspace();
  const resource = useResource<Overview>(withQuery(`${base}/overview`, apiFilters(query)), { everyMs: REFRESH_MS });
  return (
    <>
      <ViewHeader view="overview">
        <Filters />
      </ViewHeader>
      <Loaded resource={resource}>
        {(overview) =>
          overview.hours.length === 0 ? (
            <>
              <NoMessages view="overview" />
              <ConnectDiscord />
            </>
          ) : (
            <>
              <Charts overview={overview} />
              <Rankings overview={overview} />
            </>
          )
        }
      </Loaded>
    </>
  );
}
