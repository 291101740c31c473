import type { ComponentChildren, VNode } from 'preact';
import { RequestFailure } from '../api.ts';
import type { Resource } from '../hooks/use-resource.ts';
import { usePreferences } from '../preferences.ts';
import { Icon, type IconName } from './icon.tsx';

/** A fault in the reader's language, or in the server's words when it is of no known kind. */
export function Failure({ error, onRetry }: { error?: Error; onRetry?: () => void }): VNode | null {
  const { t } = usePreferences();
  if (!error) return null;
  const known: Partial<Record<string, string>> = t.errors;
  const translated = error instanceof RequestFailure && known[error.code];
  return (
    <p class="notice failure" role="alert">
      <bdi>{translated ? <Prose text={translated} /> : error.message}</bdi>
      {onRetry && (
        <button type="button" class="small" onClick={onRetry}>
          {t.common.retry}
        </button>
      )}
    </p>
  );
}

interface LoadedProps<Data> {
  resource: Resource<Data>;
  children(data: Data): ComponentChildren;
}

/** Keeps the last answer on view, dimmed, while the next one loads. */
export function Loaded<Data>({ resource, children }: LoadedProps<Data>): VNode {
  const { t } = usePreferences();
  const { data, error, loading, reload } = resource;
  return (
    <div class="loaded stack" aria-busy={loading}>
      <Failure error={error} onRetry={reload} />
      {data === undefined ? loading && <output class="loading">{t.common.loading}</output> : children(data)}
    </div>
  );
}

interface EmptyProps {
  icon: IconName;
  title: string;
  hint: string;
  /** What to do about it. */
  children?: ComponentChildren;
}

export function Empty({ icon, title, hint, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <Icon name={icon} />
      <h2>{title}</h2>
      <p>
        <Prose text={hint} />
      </p>
      {children}
    </div>
  );
}

/** A sentence of ours, whose `commands` keep their own direction. */
export function Prose({ text }: { text: string }): VNode {
  return <>{text.split('`').map((part, index) => (index % 2 === 0 ? part : <code key={part}>{part}</code>))}</>;
}
