import type { VNode } from 'preact';
import type { Session } from '../../api/access.ts';
import { request } from '../api.ts';
import { isolate } from '../formats.ts';
import type { Words } from '../locales/en.ts';
import logo from '../logo.svg';
import { LANGUAGES, type Language, usePreferences } from '../preferences.ts';
import { hashOf, VIEWS, type View } from '../route.ts';
import { LOCAL_SERVER_ID, useWorkspace } from '../workspace.ts';
import { IconButton, Select } from './controls.tsx';
import { Icon } from './icon.tsx';

const LANGUAGE_NAMES = Object.entries(LANGUAGES).map(([code, words]) => [code as Language, words.language] as const);

export function viewsFor(session: Session): View[] {
  return VIEWS.filter((view) => view !== 'access' || session.role === 'operator');
}

export function serverNames({ servers }: Session, t: Words): [id: string, name: string][] {
  return servers.map(({ id, name }) => [id, id === LOCAL_SERVER_ID ? t.shell.localSpace : name || id]);
}

async function signOut(): Promise<void> {
  await request('DELETE', '/session');
  location.replace('/');
}

export function Rail({ view }: { view: View }): VNode {
  const { t, format, language, setLanguage, theme, setTheme } = usePreferences();
  const { session, server, linkTo } = useWorkspace();
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  const servers = serverNames(session, t);
  return (
    <header class="rail">
      <a class="brand" href={linkTo('overview')} aria-label={t.product}>
        <img src={logo} alt="" width="38" height="38" />
        <span>{t.product}</span>
      </a>
      <div class="server">
        {servers.length === 1 ? (
          <p>
            <bdi>{servers[0][1]}</bdi>
          </p>
        ) : (
          <Select
            label={t.shell.server}
            value={server.id}
            options={servers.map(([id, name]) => [id, isolate(name)] as const)}
            onChange={(id) => location.assign(hashOf(id, view))}
          />
        )}
      </div>
      <nav aria-label={t.shell.pages}>
        {viewsFor(session).map((target) => (
          <a key={target} href={linkTo(target)} aria-current={target === view ? 'page' : undefined}>
            <Icon name={target} />
            <span>{t.views[target]}</span>
            {target === 'alerts' && server.openAlerts > 0 && <b class="count">{format.compact(server.openAlerts)}</b>}
          </a>
        ))}
      </nav>
      <p class="whoami">
        <bdi>{session.role === 'operator' ? t.shell.operator : session.name}</bdi>
        {session.expiresAt && <small>{t.shell.until(format.moment(session.expiresAt))}</small>}
      </p>
      <div class="settings">
        <Select label={t.shell.language} value={language} options={LANGUAGE_NAMES} onChange={setLanguage} />
        <IconButton icon={otherTheme} label={t.shell[otherTheme]} onClick={() => setTheme(otherTheme)} />
        <IconButton icon="leave" label={t.shell.signOut} onClick={signOut} />
      </div>
    </header>
  );
}
