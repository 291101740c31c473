import type { VNode } from 'preact';
import { usePreferences } from '../preferences.ts';
import { LOCAL_SERVER_ID, useWorkspace } from '../workspace.ts';
import { Icon } from './icon.tsx';
import { Card } from './layout.tsx';
import { Prose } from './states.tsx';

const PORTAL = 'https://discord.com/developers/applications';

/** How to get a token. Only the local space shows it: a dashboard that runs apart from its bot needs none. */
export function ConnectDiscord(): VNode | null {
  const { t } = usePreferences();
  const { session, server } = useWorkspace();
  if (session.hasDiscordToken || server.id !== LOCAL_SERVER_ID) return null;
  return (
    <Card title={t.connect.title} note={t.connect.note} class="connect">
      <ol>
        {t.connect.steps.map((step) => (
          <li key={step}>
            <Prose text={step} />
          </li>
        ))}
      </ol>
      <a href={PORTAL} target="_blank" rel="noreferrer">
        {t.connect.portal} <Icon name="outside" />
      </a>
    </Card>
  );
}
