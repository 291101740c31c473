import {
  ApplicationCommandType,
  type MessageContextMenuCommandInteraction,
  type RESTPostAPIContextMenuApplicationCommandsJSONBody,
} from 'discord.js';
import { LIMITS } from '../../discord/limits.ts';
import { excerpt, inline } from '../../discord/markdown.ts';
import { readGlossary } from '../../moderation/glossary.ts';
import type { DialectChoice } from '../../pipeline/dialect.ts';
import type { Token } from '../../pipeline/types.ts';
import { parsedMessageText } from '../intake/message-text.ts';
import { listField, type Reply } from '../interactions/reply.ts';
import type { Request } from '../interactions/request.ts';
import { type Command, IN_SERVERS_ONLY } from './command.ts';
import { choice, required, text } from './options.ts';

const DOUBTFUL_BELOW = 0.8;
const PLAUSIBLE_FROM = 0.03;
const MAX_READINGS = 4;
const WORD_LENGTH = 40;

/** A line for each distinct word that could well be read another way. */
function doubts(tokens: readonly Token[]): string[] {
  const lines = new Map<string, string>();
  for (const { plain, lang, arabic = '', confidence = 1, candidates = [] } of tokens) {
    const others = candidates.filter(({ probability }) => probability >= PLAUSIBLE_FROM);
    if (lang !== 'arabizi' || confidence >= DOUBTFUL_BELOW || others.length === 0) continue;
    const readings = [{ arabic, probability: confidence }, ...others]
      .slice(0, MAX_READINGS)
      .map((reading) => `${inline(reading.arabic, WORD_LENGTH)} ${Math.round(reading.probability * 100)}%`);
    lines.set(plain.toLowerCase(), `**${inline(plain, WORD_LENGTH)}**: ${readings.join(' · ')}`);
  }
  return [...lines.values()];
}

async function transliterate(
  { db, pipeline, server, words }: Request,
  original: string,
  dialect?: DialectChoice,
): Promise<Reply> {
  const say = words.transliterate;
  const options = { dialect, prior: server.dialect, glossary: await readGlossary(db, server.id) };
  const detected = pipeline.analyze(original, options);
  const isRecognised = detected.normalized !== original;
  // Someone asked, so a word or two that the detector doubts are still worth reading.
  const analysis = isRecognised ? detected : pipeline.analyze(original, { ...options, assumeArabizi: true });
  if (analysis.normalized === original) return { tone: 'warning', lines: [say.nothing] };
  return {
    tone: isRecognised ? 'plain' : 'warning',
    title: isRecognised ? undefined : say.assumed,
    lines: [excerpt(analysis.normalized, LIMITS.description - 1)],
    fields: [
      listField(say.doubtful, doubts(analysis.tokens)),
      { name: say.readAs, value: words.dialects[analysis.dialect] },
    ],
  };
}

export const TRANSLITERATE: Command = {
  name: 'transliterate',
  about: ['See Arabizi in Arabic script, privately', 'Voir de l’arabizi en écriture arabe, en privé'],
  access: 'everyone',
  options: [
    required(text('text', ['The Arabizi to read', 'L’arabizi à lire'])),
    choice('dialect', ['The dialect to read it in', 'Le dialecte dans lequel le lire'], (words) => words.dialects),
  ],
  run(request) {
    const { options } = request.interaction;
    const dialect = options.getString('dialect') as DialectChoice | null;
    return transliterate(request, options.getString('text', true), dialect ?? undefined);
  },
};

export const TRANSLITERATE_MENU: RESTPostAPIContextMenuApplicationCommandsJSONBody = {
  ...IN_SERVERS_ONLY,
  type: ApplicationCommandType.Message,
  name: 'Transliterate',
  name_localizations: { fr: 'Translittérer' },
};

export function transliterateMessage(request: Request<MessageContextMenuCommandInteraction<'cached'>>): Promise<Reply> {
  return transliterate(request, parsedMessageText(request.interaction.targetMessage));
}
