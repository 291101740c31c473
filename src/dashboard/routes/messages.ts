import { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { CSV_DELIMITERS, EXPORT_FORMATS, exportLog } from '../../files/log-export.ts';
import { findMessage, listMessages, type MessageSearch, streamMessages } from '../../store/reports/messages.ts';
import { filterOf } from '../access/scope.ts';
import { analysis } from '../api/analysis.ts';
import { id, pageQuery, paginate, serverParams } from '../api/common.ts';
import { messagePage, type SearchQuery, searchQuery } from '../api/messages.ts';
import { notFound } from '../api-error.ts';
import type { App, Context } from '../context.ts';
import { SearchMarks } from '../search-marks.ts';

const CONTENT_TYPES = { jsonl: 'application/x-ndjson; charset=utf-8', csv: 'text/csv; charset=utf-8' };

export function messageRoutes(app: App, { db, pipeline, rules }: Context): void {
  const marks = new SearchMarks(pipeline);

  async function searchOf(request: FastifyRequest, query: SearchQuery): Promise<MessageSearch> {
    const filter = { ...filterOf(request, query), only: query.only };
    if (!query.q) return filter;
    const { guild, glossary } = await rules.get(filter.guildId);
    const keyGroups = pipeline.search.query(query.q, { mode: query.mode, dialect: guild.dialect, glossary });
    // A query with no word in it finds nothing, rather than everything.
    return { ...filter, keyGroups: keyGroups.length > 0 ? keyGroups : [[]] };
  }

  app.get(
    '/messages',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'Read or search the log, newest first',
        params: serverParams,
        querystring: searchQuery.extend(pageQuery.shape),
        response: { 200: messagePage },
      },
    },
    async (request) => {
      const { q, mode, limit, before } = request.query;
      const rows = await listMessages(db, await searchOf(request, request.query), limit + 1, before);
      const { items, next } = paginate(rows, limit);
      if (!q) return { items: items.map((message) => ({ ...message, marks: message.hits })), next };
      return { items: await marks.add(items, await rules.get(request.scope.guildId), q, mode), next };
    },
  );

  app.get(
    '/messages/:id/analysis',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'Each word of a logged message, with its candidates, segments and root',
        params: serverParams.extend({ id }),
        response: { 200: analysis },
      },
    },
    async ({ scope, params }) => {
      const message = await findMessage(db, scope, params.id);
      if (!message) throw notFound('message');
      return (await rules.get(scope.guildId)).analyze(message.text);
    },
  );

  app.get(
    '/export',
    {
      // A HEAD would read the whole log and send none of it.
      exposeHeadRoute: false,
      config: { needs: 'read', costly: true },
      schema: {
        summary: 'Download the log or a search, oldest first, as JSON Lines or CSV',
        params: serverParams,
        querystring: searchQuery.extend({
          format: z.enum(EXPORT_FORMATS).default('jsonl'),
          delimiter: z.enum(CSV_DELIMITERS).optional(),
        }),
      },
    },
    async (request, reply) => {
      const { format, delimiter } = request.query;
      const messages = streamMessages(db, await searchOf(request, request.query));
      const name = `rasid-${request.scope.guildId}-${new Date().toISOString().slice(0, 10)}.${format}`;
      return reply
        .type(CONTENT_TYPES[format])
        .header('content-disposition', `attachment; filename="${name}"`)
        .send(Readable.from(exportLog(messages, format, delimiter), { objectMode: false }));
    },
  );
}
