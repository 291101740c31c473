import type { VNode } from 'preact';
import type { KeywordRecord } from '../../api/alerts.ts';
import { usePreferences } from '../preferences.ts';
import { Meter } from './layout.tsx';

/** Out of the alerts that were reviewed: an open one may go either way. */
export function FalseAlarmRate({ reviewed, falseAlarms }: Pick<KeywordRecord, 'reviewed' | 'falseAlarms'>): VNode {
  const { t, format } = usePreferences();
  if (reviewed === 0) return <span class="rate note">{t.alerts.unreviewed}</span>;
  return (
    <span class="rate">
      <b>{format.percent(falseAlarms / reviewed)}</b>
      <span class="note">{t.alerts.outOf(format.number(falseAlarms), format.number(reviewed))}</span>
      <Meter share={falseAlarms / reviewed} tone="danger" />
    </span>
  );
}
