import { countActivity, listChannels } from '../../store/reports/activity.ts';
import { countOpenAlerts, listKeywordRecords } from '../../store/reports/alerts.ts';
import { countKeywords } from '../../store/reports/guilds.ts';
import { countLemmas } from '../../store/reports/lemmas.ts';
import { filterOf } from '../access/scope.ts';
import { server } from '../api/access.ts';
import { filterQuery, serverParams } from '../api/common.ts';
import { type Counts, overview } from '../api/overview.ts';
import type { App, Context } from '../context.ts';
import { findRising } from '../rising.ts';

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * 24 * HOUR_MS;
const BASELINE_WEEKS = 3;
const TOP = 10;

function wholeHour(date: Date, round: (hours: number) => number): Date {
  return new Date(round(date.getTime() / HOUR_MS) * HOUR_MS);
}

export function overviewRoutes(app: App, { db, rules, settings }: Context): void {
  app.get(
    '',
    {
      config: { needs: 'read' },
      schema: { summary: 'A server and its channels', params: serverParams, response: { 200: server } },
    },
    async ({ scope }) => {
      const { guild } = await rules.get(scope.guildId);
      return {
        ...guild,
        retentionDays: guild.retentionDays ?? settings.retentionDays,
        keywordCount: await countKeywords(db, scope.guildId),
        openAlerts: await countOpenAlerts(db, scope),
        channels: await listChannels(db, scope),
      };
    },
  );

  app.get(
    '/overview',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'Activity by hour and channel, top keywords and lemmas, and rising words',
        description: 'The period is widened to whole hours.',
        params: serverParams,
        querystring: filterQuery,
        response: { 200: overview },
      },
    },
    async (request) => {
      const { from, to, ...place } = filterOf(request, request.query);
      const filter = { ...place, from: from && wholeHour(from, Math.floor), to: to && wholeHour(to, Math.ceil) };
      const end = wholeHour(to && to < new Date() ? to : new Date(), Math.ceil);
      const weeksAgo = (weeks: number): Date => new Date(end.getTime() - weeks * WEEK_MS);
      const [activity, keywords, lemmas, week, baseline] = await Promise.all([
        countActivity(db, filter),
        listKeywordRecords(db, filter, TOP),
        countLemmas(db, filter, TOP),
        countLemmas(db, { ...place, from: weeksAgo(1), to: end }),
        countLemmas(db, { ...place, from: weeksAgo(1 + BASELINE_WEEKS), to: weeksAgo(1) }),
      ]);
      const total = (key: keyof Counts): number => activity.channels.reduce((sum, counts) => sum + counts[key], 0);
      return {
        totals: { messages: total('messages'), arabizi: total('arabizi'), alerts: total('alerts') },
        hours: activity.hours,
        channels: activity.channels.slice(0, TOP),
        keywords,
        lemmas: {
          estimated: lemmas.share < 1,
          items: [...lemmas.counts].map(([lemma, count]) => ({ lemma, messages: Math.round(count / lemmas.share) })),
        },
        rising: { estimated: week.share < 1 || baseline.share < 1, items: findRising(week, baseline, TOP) },
      };
    },
  );
}
