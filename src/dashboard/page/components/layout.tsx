import type { ComponentChildren, VNode } from 'preact';
import { usePreferences } from '../preferences.ts';
import type { View } from '../route.ts';

export function ViewHeader({ view, children }: { view: View; children?: ComponentChildren }): VNode {
  const { t } = usePreferences();
  return (
    <header class="view-header">
      <div>
        <h1>{t.views[view]}</h1>
        <p class="lead">{t.leads[view]}</p>
      </div>
      {children && <div class="row">{children}</div>}
    </header>
  );
}

interface CardProps {
  title: string;
  note?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ title, note, class: kind = '', children }: CardProps): VNode {
  return (
    <section class={`card ${kind}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {note && <span class="note">{note}</span>}
      </header>
      {children}
    </section>
  );
}

/** A bar that repeats the figure beside it. */
export function Meter({ share, tone = '' }: { share: number; tone?: string }): VNode {
  return (
    <span class={`meter ${tone}`} aria-hidden="true">
      <span style={{ inlineSize: `${share * 100}%` }} />
    </span>
  );
}
