import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import pg from 'pg';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { deleteJob } from '../support/jobs.ts';
import { useGuildLog } from '../support/log.ts';

const log = useGuildLog();
const dashboard = JSON.parse(readFileSync('config/grafana/rasid.json', 'utf8'));
const manual = readFileSync('docs/log.md', 'utf8');
const HOUR = Math.floor(Date.now() / 3_600_000 - 1) * 3_600_000;

let reader: pg.Client;
const ask = async (text) => (await reader.query({ text, rowMode: 'array' })).rows;

/** Grafana's macros and variables, as its PostgreSQL source expands them for the last week. */
function expand(query) {
  return query
    .replace(/\$\{server:sqlstring\}/g, `'${log.guildId}'`)
    .replace(/\$__timeFilter\((\w+)\)/g, "$1 between now() - interval '7 days' and now()")
    .replace(/\$__timeGroupAlias\((\w+), \$__interval\)/g, 'floor(extract(epoch from $1) / 3600) * 3600 as "time"');
}

beforeAll(async () => {
  // Roles belong to the whole server, which other runs may share.
  const role = `reader_${randomUUID().slice(0, 8)}`;
  reader = new pg.Client(log.deps.env.DATABASE_URL);
  await reader.connect();
  await reader.query(readFileSync('config/grafana/reader.sql', 'utf8').replaceAll('rasid_reader', role));
  await reader.query(`set role ${role}`);
  return () => reader.end();
});

// Each test has a new guild, so a query that forgot to choose one would count the earlier tests' rows.
beforeEach(async () => {
  const texts = ['سرق و سرق', 'what a scam', 'wallah ma fhemt chay mel 7keya', 'deleted soon'];
  const jobs = texts.map((text, index) => log.job(text, { channelName: 'general', createdAt: HOUR + index }));
  await log.write(...jobs, deleteJob(jobs[3]), log.job('an old scam', { createdAt: HOUR - 9 * 86_400_000 }));
  await log.deps.db.updateTable('alerts').set({ status: 'false_alarm' }).where('text', '=', texts[1]).execute();
});

describe('the views', () => {
  it('have just the columns that the manual lists', async () => {
    const views = await ask(`select table_name::text, array_agg(column_name::text order by ordinal_position)
      from information_schema.columns where table_schema = 'public' group by 1`);
    const rows = [...manual.matchAll(/^\| `(report_\w+)` +\|[^|]+\|(.+)\|$/gm)];
    const listed = rows.map(([, view, columns]) => [view, columns.match(/\w+/g)]);
    expect(views).toHaveLength(6);
    expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(views));
  });

  it("answer the manual's examples", async () => {
    const examples = [...manual.matchAll(/```sql\n([^`]+)```/g)];
    expect(examples).not.toEqual([]);
    for (const [, query] of examples) expect(await ask(query)).not.toEqual([]);
  });

  it('show a deleted message without its text or author', async () => {
    const deleted = `select text, author_id from report_messages where server_id = ${log.guildId} and deleted_at is not null`;
    expect(await ask(deleted)).toEqual([[null, null]]);
  });

  it.each(['select from logins', 'select from messages', 'delete from report_servers'])(
    'are all that their reader may use: %s',
    (statement) => expect(ask(statement)).rejects.toThrow('permission denied'),
  );
});

describe('the Grafana dashboard', () => {
  const hour = expect.toSatisfy((seconds) => Number(seconds) * 1000 === HOUR);
  const ANSWERS = {
    Messages: [['4']],
    'Arabizi share': [[0.25]],
    Alerts: [['2']],
    'Open alerts': [['2']],
    'Messages over time': [[hour, '1', '3']],
    'Alerts over time': [[hour, '1', '0', '1']],
    'Top keywords': [
      ['scam', '1', 1],
      ['سرق', '1', null],
    ],
    'Top lemmas': expect.arrayContaining([['سرق', '1']]),
    'Top channels': [['general', '4', 0.25]],
    'Latest alerts': [
      [new Date(HOUR + 1), 'general', 'sami', 'scam', 'what a scam', 'what a scam', 'low', 'false_alarm'],
      [new Date(HOUR), 'general', 'sami', 'سرق', 'سرق و سرق', 'سرق و سرق', 'high', 'open'],
    ],
  };

  it.each<{ title: string; targets: { rawSql: string }[] }>(dashboard.panels)(
    'answers $title',
    async ({ title, targets }) => {
      for (const { rawSql } of targets) expect(await ask(expand(rawSql))).toEqual(ANSWERS[title]);
    },
  );

  it('lists the servers, Local last', async () => {
    const servers = await ask(dashboard.templating.list.find(({ name }) => name === 'server').query);
    expect(servers).toContainEqual([log.guildId, log.guildId]);
    expect(servers.at(-1)).toEqual(['Local', '0']);
  });
});
