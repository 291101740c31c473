import { readChannelSettings } from '../../store/guild-settings.ts';
import type { Request } from '../interactions/request.ts';
import { type Inspection, inspectServer } from '../permissions.ts';

export async function inspect({ db, interaction: { guild }, server, words }: Request): Promise<Inspection> {
  const [me, { modes }] = await Promise.all([
    guild.members.me ?? guild.members.fetchMe(),
    readChannelSettings(db, server.id),
  ]);
  return inspectServer({ me, server, modes, words });
}

export function inspectionLines({
  problems,
  notes = [],
}: Pick<Inspection, 'problems'> & Partial<Inspection>): string[] {
  return [...problems.map((problem) => `❌ ${problem}`), ...notes.map((note) => `⚠️ ${note}`)];
}
