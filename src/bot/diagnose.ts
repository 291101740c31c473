import { type APIApplication, type Client, DefaultRestOptions } from 'discord.js';
import { restOptions } from '../discord/rest.ts';
import type { Finding } from '../observability/finding.ts';
import type { Settings } from '../settings/settings.ts';
import type { Database } from '../store/database.ts';
import { readChannelSettings } from '../store/guild-settings.ts';
import { findGuilds, type Guild } from '../store/guilds.ts';
import { canReadChat, fetchApplication } from './gateway/application.ts';
import { createClient } from './gateway/client.ts';
import { explainFailure, MISSING_INTENT } from './gateway/failures.ts';
import { inspectServer, inviteLink } from './permissions.ts';
import { WORDING } from './wording/index.ts';

/** Each takes three requests. */
const MAX_SERVERS = 25;

/** A server's people chose these names, and they are bound for a terminal. */
function printable(name: string): string {
  return `"${name.replace(/\p{C}/gu, '')}"`;
}

async function diagnoseServer(client: Client, db: Database, botId: string, server: Guild): Promise<Finding[]> {
  const guild = await client.guilds.fetch(server.id);
  const [me, { modes }] = await Promise.all([
    guild.members.fetch({ user: botId, force: true }),
    readChannelSettings(db, server.id),
    guild.channels.fetch(),
  ]);
  const { problems, notes } = inspectServer({
    me,
    server,
    modes,
    words: WORDING.en,
    show: ({ name }) => printable(name),
  });
  const found = (status: Finding['status'], message: string): Finding => ({
    subject: 'Permissions',
    status,
    message: `In ${printable(guild.name)}: ${message}`,
  });
  return [
    // A server that nobody has set up yet is no fault of the installation.
    ...problems.map((problem) => found(server.alertChannelId ? 'problem' : 'warning', problem)),
    ...notes.map((note) => found('warning', note)),
    ...(problems.length === 0 ? [found('ok', 'The bot can post its alerts.')] : []),
  ];
}

async function diagnoseServers(client: Client, application: APIApplication, db?: Database): Promise<Finding[]> {
  const warning = (message: string): Finding => ({ subject: 'Permissions', status: 'warning', message });
  const guilds = await client.guilds.fetch({ limit: MAX_SERVERS + 1 });
  if (guilds.size === 0) return [warning(`The bot is in no server; invite it with ${inviteLink(application.id)}`)];
  if (!db) return [warning("They depend on each server's settings, which are in the database; mend that first.")];

  const findings: Finding[] = [];
  const servers = await findGuilds(db, [...guilds.keys()]);
  for (const { id, name } of guilds.first(MAX_SERVERS)) {
    const server = servers.find((known) => known.id === id);
    if (server) findings.push(...(await diagnoseServer(client, db, application.bot?.id ?? application.id, server)));
    else findings.push(warning(`In ${printable(name)}: ${WORDING.en.inspection.noAlerts}`));
  }
  if (guilds.size > MAX_SERVERS) {
    findings.push(warning(`Only the first ${MAX_SERVERS} servers were checked; \`/status\` checks any other.`));
  }
  return findings;
}

/** The token, the intent and each server's permissions. It opens no gateway session, so it can run beside the bot. */
export async function diagnoseDiscord({ settings, db }: { settings: Settings; db?: Database }): Promise<Finding[]> {
  if (!settings.discordToken) {
    const message =
      'There is none, so all but the bot will run; docs/discord-setup.md shows how to get one for DISCORD_TOKEN.';
    return [{ subject: 'Token', status: 'warning', message }];
  }
  const client = createClient(
    {},
    db ? restOptions({ settings, db }) : { api: settings.discordApiUrl ?? DefaultRestOptions.api },
  );
  client.rest.setToken(settings.discordToken);
  const findings: Finding[] = [];
  try {
    const application = await fetchApplication(client.rest);
    findings.push(
      {
        subject: 'Token',
        status: 'ok',
        message: `Discord accepts it, for the application ${printable(application.name)}.`,
      },
      canReadChat(application)
        ? { subject: 'Intents', status: 'ok', message: 'Message Content is on.' }
        : { subject: 'Intents', status: 'problem', message: MISSING_INTENT },
    );
    findings.push(...(await diagnoseServers(client, application, db)));
  } catch (error) {
    const subject = findings.length === 0 ? 'Token' : 'Permissions';
    findings.push({ subject, status: 'problem', message: explainFailure(error, settings).message });
  } finally {
    await client.destroy();
  }
  return findings;
}
