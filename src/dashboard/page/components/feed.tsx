import type { VNode } from 'preact';
import type { Feed } from '../hooks/use-feed.ts';
import { usePreferences } from '../preferences.ts';

export function LiveSwitch<Item>({ feed }: { feed: Feed<Item> }): VNode {
  const { t } = usePreferences();
  return (
    <button type="button" class="live" aria-pressed={feed.live} onClick={() => feed.setLive(!feed.live)}>
      {feed.live ? t.feed.live : t.feed.paused}
    </button>
  );
}

export function OlderButton<Item>({ feed }: { feed: Feed<Item> }): VNode | null {
  const { t } = usePreferences();
  if (!feed.data?.next) return null;
  return (
    <button type="button" class="more" onClick={feed.loadOlder}>
      {t.feed.older}
    </button>
  );
}
