import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Keyword, KeywordList } from '../../api/keywords.ts';
import { request } from '../api.ts';
import { RemoveButton, Select, TextField } from '../components/controls.tsx';
import { FalseAlarmRate } from '../components/false-alarm-rate.tsx';
import { Card, ViewHeader } from '../components/layout.tsx';
import { Typed } from '../components/message.tsx';
import { Empty, Failure, Loaded } from '../components/states.tsx';
import { WordPanel } from '../components/word-panel.tsx';
import { useAction } from '../hooks/use-action.ts';
import { useResource } from '../hooks/use-resource.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { AllowList } from './allow-list.tsx';
import { NewKeyword } from './keyword-trial.tsx';

const ROWS_PER_STEP = 50;

function KeywordRow({ keyword, onChanged }: { keyword: Keyword; onChanged(): void }): VNode {
  const { t, format } = usePreferences();
  const { base, session, linkTo } = useWorkspace();
  const action = useAction();
  const words = t.keywords;
  const send = (method: 'PATCH' | 'DELETE', changes?: Partial<Keyword>): Promise<void> =>
    action.run(() => request(method, `${base}/keywords/${keyword.id}`, changes).then(onChanged));
  return (
    <tr>
      <th scope="row">
        <Typed>{keyword.text}</Typed>
        <Failure error={action.error} />
      </th>
      <td data-label={words.mode}>
        <Select
          label={words.mode}
          value={keyword.mode}
          options={t.modes}
          disabled={!session.canManage}
          onChange={(mode) => send('PATCH', { mode })}
        />
      </td>
      <td data-label={words.severity}>
        <Select
          label={words.severity}
          value={keyword.severity}
          options={t.severities}
          disabled={!session.canManage}
          onChange={(severity) => send('PATCH', { severity })}
        />
      </td>
      <td data-label={t.views.alerts}>
        <a href={linkTo('alerts', { keyword: keyword.text, status: 'all' })}>{format.number(keyword.alerts)}</a>
      </td>
      <td data-label={t.alerts.rates}>
        <FalseAlarmRate {...keyword} />
      </td>
      <td data-label={words.exceptions} class="wide">
        <AllowList label={words.exceptions} words={keyword.allowed} keywordId={keyword.id} onChanged={onChanged} />
      </td>
      <td class="end">
        {session.canManage && <RemoveButton label={words.remove(keyword.text)} onConfirm={() => send('DELETE')} />}
      </td>
    </tr>
  );
}

function KeywordTable({ keywords, onChanged }: { keywords: readonly Keyword[]; onChanged(): void }): VNode {
  const { t, format } = usePreferences();
  const [filter, setFilter] = useState('');
  const [shown, setShown] = useState(ROWS_PER_STEP);
  const words = t.keywords;
  const found = keywords.filter(({ text }) => text.toLowerCase().includes(filter.trim().toLowerCase()));
  const headings = [words.keyword, words.mode, words.severity, t.views.alerts, t.alerts.rates, words.exceptions];
  return (
    <Card
      title={words.inForce(format.number(keywords.length))}
      note={<TextField label={words.filter} value={filter} onInput={setFilter} />}
    >
      <table class="records">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {found.slice(0, shown).map((keyword) => (
            <KeywordRow key={keyword.id} keyword={keyword} onChanged={onChanged} />
          ))}
        </tbody>
      </table>
      {found.length === 0 && <p class="note centred">{t.empty.filteredTitle}</p>}
      {found.length > shown && (
        <button type="button" class="more" onClick={() => setShown(shown + ROWS_PER_STEP)}>
          {words.more}
        </button>
      )}
    </Card>
  );
}

export function KeywordsView(): VNode {
  const { t } = usePreferences();
  const { base, session } = useWorkspace();
  const list = useResource<KeywordList>(`${base}/keywords`);
  const words = t.keywords;
  return (
    <>
      <ViewHeader view="keywords" />
      {!session.canManage && <p class="notice">{words.readOnly}</p>}
      <div class="with-panel">
        <NewKeyword onAdded={list.reload} />
        <WordPanel />
      </div>
      <Loaded resource={list}>
        {({ items, allowed }) => (
          <>
            {items.length === 0 ? (
              <Empty icon="keywords" title={words.noneTitle} hint={words.noneHint} />
            ) : (
              <KeywordTable keywords={items} onChanged={list.reload} />
            )}
            <Card title={words.allowList} note={words.allowListNote}>
              <AllowList label={words.allowList} words={allowed} onChanged={list.reload} />
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
