import { quoted } from '../../files/history/past-message.ts';
import type { MessageJob } from '../../queue/jobs.ts';
import type { RoleDeps } from '../../role.ts';
import { findGuild } from '../../store/guilds.ts';
import { countKeywords } from '../../store/reports/guilds.ts';
import { LOCAL_GUILD_ID } from '../../store/schema/guilds.ts';
import type { Fate } from './feeder.ts';

export type Counts = Record<Fate | 'wordless', number>;

const DAY_MS = 24 * 60 * 60 * 1000;

export function noCounts(): Counts {
  return { added: 0, flagged: 0, known: 0, wordless: 0, declined: 0, failed: 0 };
}

export function describeCounts({ added, flagged, known, wordless, declined, failed }: Counts): string {
  const others: [number, string][] = [
    [known, 'already in the log'],
    [wordless, 'with no words'],
    [declined, 'left out (from a bot, an ignored channel or a member who was forgotten)'],
    [failed, 'failed'],
  ];
  const parts = others.filter(([count]) => count > 0).map(([count, what]) => `${count.toLocaleString('en')} ${what}`);
  const withKeywords = flagged > 0 ? ` (${flagged.toLocaleString('en')} with a keyword)` : '';
  return [`${(added + flagged).toLocaleString('en')} added${withKeywords}`, ...parts].join(', ');
}

function day(time: number): string {
  // Swedish dates are ISO's, and unlike `toISOString` they are local.
  return new Date(time).toLocaleDateString('sv');
}

/** What an import added to each server, in order to say where to look and how long it will stay. */
export class Arrivals {
  readonly #spans = new Map<string, { first: number; last: number }>();

  note({ guildId, createdAt }: MessageJob): void {
    const { first = createdAt, last = createdAt } = this.#spans.get(guildId) ?? {};
    this.#spans.set(guildId, { first: Math.min(first, createdAt), last: Math.max(last, createdAt) });
  }

  async *describe({ db, settings }: Pick<RoleDeps, 'db' | 'settings'>): AsyncGenerator<string> {
    for (const [guildId, { first, last }] of this.#spans) {
      const guild = await findGuild(db, guildId);
      if (!guild) continue;
      const dates = day(first) === day(last) ? day(first) : `${day(first)} to ${day(last)}`;
      const days = guild.retentionDays ?? settings.retentionDays;
      const setting = guild.retentionDays === null ? 'RASID_RETENTION_DAYS' : '/settings retention';
      yield `\nThe new messages in ${quoted(guild.name)} (server ${guildId}) are dated ${dates}.`;
      yield `They are kept until ${day(Date.now() + days * DAY_MS)}, ${days} ${days === 1 ? 'day' : 'days'} from now; ${setting} changes that.`;
      if (guild.alertsOnly) yield 'That server is in alerts-only mode, so only those with a keyword keep their text.';
      if ((await countKeywords(db, guildId)) > 0) continue;
      const localHasSome = guildId !== LOCAL_GUILD_ID && (await countKeywords(db, LOCAL_GUILD_ID)) > 0;
      yield "It has no keywords, so none is flagged; the dashboard's Keywords page can try one against the log.";
      if (localHasSome) yield "To use the Local server's keywords, import with --server Local.";
    }
  }
}
