import type { APIApplicationCommandBasicOption } from 'discord.js';
import type { KeywordChanges } from '../../../moderation/keywords.ts';
import { MATCH_MODES } from '../../../pipeline/match/types.ts';
import { SEVERITIES } from '../../../store/schema/guilds.ts';
import type { CommandRequest } from '../command.ts';
import { choice } from '../options.ts';

export const RULE_OPTIONS: APIApplicationCommandBasicOption[] = [
  choice(
    'mode',
    [
      'Word: any spelling or inflection (default). Root: the whole family. Exact: this spelling',
      'Mot : toute graphie ou flexion (défaut). Racine : toute la famille. Exact : cette graphie',
    ],
    (words) => words.matchModes,
  ),
  choice(
    'severity',
    [
      'Medium by default. High goes first and may ping a role',
      'Moyenne par défaut. Élevée passe en premier et peut mentionner un rôle',
    ],
    (words) => words.severities,
  ),
];

export function ruleOptionsOf({ interaction: { options } }: CommandRequest): KeywordChanges {
  return {
    mode: MATCH_MODES.find((mode) => mode === options.getString('mode')),
    severity: SEVERITIES.find((severity) => severity === options.getString('severity')),
  };
}
