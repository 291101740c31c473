import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ApiToken, OpenSessions } from '../../api/access.ts';
import { API, request } from '../api.ts';
import { Form, RemoveButton, Select, TextField } from '../components/controls.tsx';
import { Icon } from '../components/icon.tsx';
import { Card, ViewHeader } from '../components/layout.tsx';
import { Moment } from '../components/message.tsx';
import { serverNames } from '../components/rail.tsx';
import { Failure, Loaded, Prose } from '../components/states.tsx';
import { useAction } from '../hooks/use-action.ts';
import { useResource } from '../hooks/use-resource.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

interface CredentialTableProps {
  /** Where a row is revoked, by its id. */
  path: string;
  headings: readonly string[];
  rows: { id: string; name: string; serverId: string | null; cells: ComponentChildren[] }[];
  onRevoked(): void;
}

function CredentialTable({ path, headings, rows, onRevoked }: CredentialTableProps): VNode {
  const { t } = usePreferences();
  const servers = new Map(serverNames(useWorkspace().session, t));
  const action = useAction();
  return (
    <>
      <Failure error={action.error} />
      <table class="records">
        <thead>
          <tr>
            {[t.access.name, t.shell.server, ...headings].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, name, serverId, cells }) => (
            <tr key={id}>
              <th scope="row">
                <bdi>{name}</bdi>
              </th>
              <td data-label={t.shell.server}>
                <bdi>{serverId === null ? t.access.allServers : servers.get(serverId)}</bdi>
              </td>
              {headings.map((heading, column) => (
                <td key={heading} data-label={heading}>
                  {cells[column]}
                </td>
              ))}
              <td class="end">
                <RemoveButton
                  label={t.access.revoke(name)}
                  onConfirm={() => action.run(() => request('DELETE', `${path}/${id}`).then(onRevoked))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Tokens(): VNode {
  const { t } = usePreferences();
  const { session } = useWorkspace();
  const words = t.access;
  const list = useResource<{ items: ApiToken[] }>('/tokens');
  const [name, setName] = useState('');
  const [level, setLevel] = useState<ApiToken['level']>('read');
  const [chosenServer, setServer] = useState('');
  const [secret, setSecret] = useState('');
  const action = useAction();
  const serverId = level === 'metrics' ? '' : chosenServer;
  const create = async (): Promise<void> => {
    const created = await request<{ secret: string }>('POST', '/tokens', { name, level, serverId: serverId || null });
    setSecret(created.secret);
    setName('');
    list.reload();
  };
  return (
    <Card title={words.tokens} note={<Prose text={words.tokensNote} />}>
      <Form class="row" onSubmit={() => action.run(create)}>
        <TextField label={words.name} placeholder={words.nameHint} value={name} onInput={setName} maxLength={60} />
        <Select label={words.level} value={level} options={words.levels} onChange={setLevel} />
        <Select
          label={t.shell.server}
          value={serverId}
          options={[['', words.allServers], ...serverNames(session, t)]}
          disabled={level === 'metrics'}
          onChange={setServer}
        />
        <button type="submit" class="primary" disabled={name.trim() === ''}>
          {words.create}
        </button>
      </Form>
      <Failure error={action.error} />
      <output class="notice warning">
        {secret && (
          <>
            {words.copyNow} <code class="secret">{secret}</code>
          </>
        )}
      </output>
      <Loaded resource={list}>
        {({ items }) =>
          items.length === 0 ? (
            <p class="note">{words.noTokens}</p>
          ) : (
            <CredentialTable
              path="/tokens"
              headings={[words.level, words.lastUsed]}
              rows={items.map(({ id, name, serverId = null, level, lastUsedAt }) => ({
                ...{ id, name, serverId },
                cells: [words.levels[level], lastUsedAt ? <Moment key={id} at={lastUsedAt} /> : words.never],
              }))}
              onRevoked={() => {
                setSecret('');
                list.reload();
              }}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

function Sessions(): VNode {
  const { t } = usePreferences();
  const list = useResource<OpenSessions>('/sessions');
  return (
    <Card title={t.access.sessions} note={t.access.sessionsNote}>
      <Loaded resource={list}>
        {({ items }) => (
          <CredentialTable
            path="/sessions"
            headings={[t.access.expires]}
            rows={items.map(({ id, name, serverId, current, expiresAt }) => ({
              ...{ id, serverId, name: current ? t.access.thisSession : (name ?? t.shell.operator) },
              cells: [<Moment key={id} at={expiresAt} />],
            }))}
            onRevoked={list.reload}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function AccessView(): VNode {
  const { t } = usePreferences();
  return (
    <>
      <ViewHeader view="access">
        <a class="button" href="/queues">
          {t.access.queues} <Icon name="outside" />
        </a>
        <a class="button" href={`${API}/openapi.json`}>
          OpenAPI <Icon name="outside" />
        </a>
      </ViewHeader>
      <Tokens />
      <Sessions />
    </>
  );
}
