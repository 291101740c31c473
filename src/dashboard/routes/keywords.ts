import { z } from 'zod';
import { allowSpelling, disallowSpelling } from '../../moderation/allow-list.ts';
import { addKeyword, removeKeywords, updateKeyword } from '../../moderation/keywords.ts';
import { cleanTerm } from '../../moderation/terms.ts';
import { listAllowedWords, listKeywords } from '../../store/keywords.ts';
import { listKeywordRecords } from '../../store/reports/alerts.ts';
import { id, noContent, serverParams } from '../api/common.ts';
import { allowedSpelling, keyword, keywordChanges, keywordList, mode, term, trial } from '../api/keywords.ts';
import { notFound } from '../api-error.ts';
import type { App, Context } from '../context.ts';
import { tryKeyword } from '../trial.ts';

const config = { needs: 'manage' } as const;
const NO_ALERTS = { alerts: 0, reviewed: 0, falseAlarms: 0 };

export function keywordRoutes(app: App, context: Context): void {
  const { db } = context;

  app.get(
    '/keywords',
    {
      config: { needs: 'read' },
      schema: {
        summary: 'List keywords, newest first, with how their alerts were judged',
        params: serverParams,
        response: { 200: keywordList },
      },
    },
    async ({ scope }) => {
      const [keywords, allowed, records] = await Promise.all([
        listKeywords(db, scope.guildId),
        listAllowedWords(db, scope.guildId),
        listKeywordRecords(db, scope),
      ]);
      const recordOf = new Map(records.map((record) => [record.keyword, record]));
      return {
        items: keywords.reverse().map((item) => ({ ...item, ...(recordOf.get(item.text) ?? NO_ALERTS) })),
        allowed,
      };
    },
  );

  app.post(
    '/keywords',
    {
      config,
      schema: {
        summary: 'Add a keyword',
        params: serverParams,
        body: keywordChanges.extend({ text: term }),
        response: { 201: keyword, 200: keyword.describe('It was there already, and has taken the changes') },
      },
    },
    async ({ scope, body }, reply) => {
      const added = await addKeyword(db, scope.guildId, body);
      return reply.code(added.created ? 201 : 200).send(added.keyword);
    },
  );

  app.post(
    '/keywords/trial',
    {
      config: { needs: 'read', costly: true },
      schema: {
        summary: 'Try a keyword on the log, without adding it',
        params: serverParams,
        body: z.strictObject({ text: term, mode: mode.optional() }),
        response: { 200: trial },
      },
    },
    ({ scope, body }) => tryKeyword(context, scope, { ...body, text: cleanTerm(body.text) }),
  );

  app.patch(
    '/keywords/:id',
    {
      config,
      schema: {
        summary: "Change a keyword's mode or severity",
        params: serverParams.extend({ id }),
        body: keywordChanges,
        response: { 200: keyword },
      },
    },
    async ({ scope, params, body }) => {
      const changed = await updateKeyword(db, scope.guildId, params.id, body);
      if (!changed) throw notFound('keyword');
      return changed;
    },
  );

  app.delete(
    '/keywords/:id',
    { config, schema: { summary: 'Remove a keyword', params: serverParams.extend({ id }), response: noContent } },
    async ({ scope, params }, reply) => {
      if ((await removeKeywords(db, scope.guildId, [params.id])) === 0) throw notFound('keyword');
      return reply.code(204).send();
    },
  );

  app.post(
    '/allowed',
    {
      config,
      schema: { summary: 'Allow a spelling', params: serverParams, body: allowedSpelling, response: noContent },
    },
    async ({ scope, body }, reply) => {
      await allowSpelling(db, scope.guildId, body.text, body.keywordId);
      return reply.code(204).send();
    },
  );

  app.delete(
    '/allowed',
    {
      config,
      schema: {
        summary: 'Stop allowing a spelling',
        params: serverParams,
        querystring: allowedSpelling,
        response: noContent,
      },
    },
    async ({ scope, query }, reply) => {
      if (!(await disallowSpelling(db, scope.guildId, query.text, query.keywordId))) throw notFound('allowed spelling');
      return reply.code(204).send();
    },
  );
}
