import { quoted } from '../../files/history/past-message.ts';
import type { Database } from '../../store/database.ts';
import { findChannels, type KnownChannel } from '../../store/log/history.ts';
import { listGuildNames } from '../../store/reports/guilds.ts';
import { UserError } from '../../user-error.ts';

const NAMES_SHOWN = 10;

function listed(choices: readonly { id: string; name: string }[]): string {
  const shown = choices.slice(0, NAMES_SHOWN).map(({ id, name }) => `${id} for ${quoted(name)}`);
  return `${shown.join(', ')}${choices.length > NAMES_SHOWN ? ', …' : ''}`;
}

/** The id of the server that `--server` means. */
export async function chooseServer(db: Database, idOrName: string): Promise<string> {
  const servers = await listGuildNames(db, null);
  if (servers.some(({ id }) => id === idOrName)) return idOrName;
  const named = servers.filter(({ name }) => name.toLowerCase() === idOrName.toLowerCase());
  if (named.length === 1) return named[0].id;
  throw new UserError(
    named.length === 0
      ? `Rasid knows no server ${quoted(idOrName)}; give --server one of these: ${listed(servers)}.`
      : `Several servers have that name; give --server an id: ${listed(named)}.`,
  );
}

/** The channel that `--channel` means, if the log has it. */
export async function chooseChannel(
  db: Database,
  idOrName: string,
  guildId?: string,
): Promise<KnownChannel | undefined> {
  const channels = await findChannels(db, idOrName.replace(/^#/, ''), guildId);
  if (channels.length <= 1) return channels[0];
  const ids = channels.slice(0, NAMES_SHOWN).map(({ id, guildId }) => `--server ${guildId} --channel ${id}`);
  throw new UserError(`Several channels are called ${quoted(idOrName)}; choose one with ${ids.join(' or ')}.`);
}
