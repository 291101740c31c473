import type { VNode } from 'preact';
import type { Alert } from '../../api/alerts.ts';
import { Icon } from '../components/icon.tsx';
import { ChannelName, Matches, Moment, TextPair } from '../components/message.tsx';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

/** By their place on the keyboard, so that they work on an Arabic layout too. */
const VERDICT_KEYS = { confirmed: 'KeyC', dismissed: 'KeyD', false_alarm: 'KeyF' } as const;
const VERDICTS = Object.keys(VERDICT_KEYS) as (keyof typeof VERDICT_KEYS)[];
const LARGEST_ID = 2n ** 63n - 1n;

function focus(element: Element | null): void {
  if (element instanceof HTMLElement) element.focus();
}

function History({ actions }: Pick<Alert, 'actions'>): VNode {
  const { t } = usePreferences();
  const names: Partial<Record<string, string>> = t.alerts.actions;
  return (
    <ol class="history">
      {actions.map(({ id, action, moderatorName, createdAt }) => (
        <li key={id}>
          {names[action] ?? action} · <bdi>{moderatorName}</bdi> · <Moment at={createdAt} />
        </li>
      ))}
    </ol>
  );
}

export function AlertCard({ alert, onReview }: { alert: Alert; onReview(status: Alert['status']): void }): VNode {
  const { t } = usePreferences();
  const { linkTo } = useWorkspace();
  const open = alert.status === 'open';
  const context = { channel: alert.scopeChannelId, before: `${Date.parse(alert.createdAt)}_${LARGEST_ID}` };

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === 'KeyJ') focus(event.currentTarget.nextElementSibling);
    if (event.code === 'KeyK') focus(event.currentTarget.previousElementSibling);
    const verdict = VERDICTS.find((status) => VERDICT_KEYS[status] === event.code);
    if (verdict && open && !event.repeat) onReview(verdict);
  }

  return (
    <li id={`alert-${alert.id}`} class="card alert" data-severity={alert.severity} tabIndex={-1} onKeyDown={onKeyDown}>
      <div class="byline">
        <span class={`tag ${alert.severity}`}>{t.severities[alert.severity]}</span>
        <bdi class="author">{alert.authorName}</bdi>
        <ChannelName id={alert.channelId} name={alert.channelName} />
        <Moment at={alert.createdAt} />
        {alert.edited && <span class="tag">{t.message.edited}</span>}
        {alert.messageDeleted && <span class="tag">{t.message.deleted}</span>}
        {alert.source === 'import' && <span class="tag">{t.message.imported}</span>}
        {!open && <span class="tag verdict">{t.alerts.actions[alert.status as (typeof VERDICTS)[number]]}</span>}
      </div>
      <TextPair text={alert.text} normalized={alert.normalized} marks={alert.matches} />
      <Matches matches={alert.matches} />
      {alert.actions.length > 0 && <History actions={alert.actions} />}
      <div class="row">
        {open ? (
          VERDICTS.map((status) => (
            <button
              key={status}
              type="button"
              class="small"
              aria-keyshortcuts={VERDICT_KEYS[status].at(-1)}
              onClick={() => onReview(status)}
            >
              {t.alerts.verdicts[status]}
            </button>
          ))
        ) : (
          <button type="button" class="small" onClick={() => onReview('open')}>
            {t.alerts.reopen}
          </button>
        )}
        <span class="links">
          <a href={linkTo('log', context)}>{t.alerts.context}</a>
          {alert.url && (
            <a href={alert.url} target="_blank" rel="noreferrer">
              {t.alerts.jump} <Icon name="outside" />
            </a>
          )}
        </span>
      </div>
    </li>
  );
}
