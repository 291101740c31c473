import { z } from 'zod';
import { jumpLink } from '../../discord/links.ts';
import { reviewAlert } from '../../moderation/review.ts';
import { FIRST_MADE_UP_ID } from '../../store/log/history.ts';
import { type AlertReport, findAlertReport, listAlerts, listKeywordRecords } from '../../store/reports/alerts.ts';
import type { Scope } from '../../store/reports/filter.ts';
import { LOCAL_GUILD_ID } from '../../store/schema/guilds.ts';
import { filterOf } from '../access/scope.ts';
import { alert, alertPage, alertStatus, keywordRecords } from '../api/alerts.ts';
import { filterQuery, id, pageQuery, paginate, serverParams } from '../api/common.ts';
import { notFound } from '../api-error.ts';
import type { App, Context } from '../context.ts';

function present(report: AlertReport): z.output<typeof alert> {
  const { guildId, messageId, messageDeleted, hits } = report;
  const inDiscord = guildId !== LOCAL_GUILD_ID && !messageDeleted && BigInt(messageId) < FIRST_MADE_UP_ID;
  return {
    ...report,
    url: inDiscord ? jumpLink(report) : null,
    matches: hits.map((hit) => ({ ...hit, start: hit.spanStart, end: hit.spanEnd })),
  };
}

export function alertRoutes(app: App, context: Context): void {
  async function readableAlert(scope: Scope, alertId: string): Promise<AlertReport> {
    const report = await findAlertReport(context.db, scope, alertId);
    if (!report) throw notFound('alert');
    return report;
  }

  app.get(
    '/alerts',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'List alerts, newest first',
        params: serverParams,
        querystring: filterQuery.extend({
          ...pageQuery.shape,
          status: alertStatus.optional(),
          keyword: z.string().max(200).optional().describe('As written in the keyword list'),
        }),
        response: { 200: alertPage },
      },
    },
    async (request) => {
      const { status, keyword, limit, before } = request.query;
      const search = { ...filterOf(request, request.query), status, keyword };
      const { items, next } = paginate(await listAlerts(context.db, search, limit + 1, before), limit);
      return { items: items.map(present), next };
    },
  );

  app.get(
    '/alerts/keywords',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'How the alerts of each keyword were judged, busiest keyword first',
        params: serverParams,
        querystring: filterQuery,
        response: { 200: keywordRecords },
      },
    },
    async (request) => ({ items: await listKeywordRecords(context.db, filterOf(request, request.query)) }),
  );

  app.patch(
    '/alerts/:id',
    {
      config: { needs: 'review' },
      schema: {
        summary: 'Review an alert; its post in Discord follows',
        params: serverParams.extend({ id }),
        body: z.strictObject({ status: alertStatus }),
        response: { 200: alert },
      },
    },
    async ({ scope, params, body, viewer }) => {
      await readableAlert(scope, params.id);
      await reviewAlert(context, {
        guildId: scope.guildId,
        alertId: params.id,
        action: body.status === 'open' ? 'reopened' : body.status,
        moderator: { id: viewer.userId ?? undefined, name: viewer.name },
      });
      return present(await readableAlert(scope, params.id));
    },
  );
}
