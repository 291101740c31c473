import type { VNode } from 'preact';
import type { Query } from '../api.ts';
import { isolate } from '../formats.ts';
import { PERIODS, rangeOf } from '../periods.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { Select } from './controls.tsx';

/** The filters as the page's address holds them, to carry to another view. */
export function sharedFilters({ period, from, to, channel }: Query): Query {
  return { period, from, to, channel };
}

/** The filters as the API takes them. */
export function apiFilters(query: Query): Query {
  const { from, to } = rangeOf(query);
  return { channel: query.channel, from: from?.toISOString(), to: to?.toISOString() };
}

export function Filters(): VNode {
  const { t } = usePreferences();
  const { server, query, setQuery } = useWorkspace();
  const period = PERIODS.find((known) => known === query.period) ?? 'all';
  const channels = server.channels.map(({ id, name }) => [id, isolate(`#${name ?? id}`)] as const);
  return (
    <>
      <Select
        label={t.filters.channel}
        value={query.channel ?? ''}
        options={[['', t.filters.allChannels], ...channels]}
        onChange={(channel) => setQuery({ channel })}
      />
      <Select
        label={t.filters.period}
        value={period}
        options={t.filters.periods}
        onChange={(chosen) => setQuery({ period: chosen === 'all' ? '' : chosen, from: '', to: '' })}
      />
      {period === 'custom' && (
        <div class="row">
          {(['from', 'to'] as const).map((end) => (
            <label key={end} class="inline">
              {t.filters[end]}
              <input
                type="date"
                max="9999-12-30"
                defaultValue={query[end]}
                onChange={(event) => setQuery({ [end]: event.currentTarget.value })}
              />
            </label>
          ))}
        </div>
      )}
    </>
  );
}
