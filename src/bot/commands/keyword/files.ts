import type { Attachment } from 'discord.js';
import { formatKeywordList, parseKeywordList } from '../../../files/keyword-list.ts';
import { importKeywords, type KeywordDraft } from '../../../moderation/keywords.ts';
import { listKeywords } from '../../../store/keywords.ts';
import type { Reply } from '../../interactions/reply.ts';
import { Refusal } from '../../interactions/request.ts';
import type { Action, CommandRequest } from '../command.ts';
import { file, required } from '../options.ts';
import { RULE_OPTIONS, ruleOptionsOf } from './rule-options.ts';

/** Room for a full list of the longest keywords in any encoding. */
const MAX_MEGABYTES = 5;
const DOWNLOAD_MS = 20_000;

async function download({ logger, words }: CommandRequest, { url, size }: Attachment): Promise<Uint8Array> {
  if (size > MAX_MEGABYTES * 2 ** 20) throw new Refusal(words.keyword.fileTooBig(MAX_MEGABYTES));
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) });
    if (!response.ok) throw new Error(`Discord answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (err) {
    logger.warn({ err }, 'Could not download a keyword list');
    throw new Refusal(words.keyword.downloadFailed);
  }
}

/** The command's mode and severity are for the drafts that have none of their own. */
export async function addAll(request: CommandRequest, drafts: readonly KeywordDraft[]): Promise<Reply> {
  const { db, server, words } = request;
  const defaults = ruleOptionsOf(request);
  const completed = drafts.map((draft) => ({ ...defaults, ...draft }));
  const { added, changed, unchanged } = await importKeywords(db, server.id, completed);
  return {
    lines: [
      words.keyword.imported(added, changed, unchanged),
      !server.alertChannelId && `⚠️ ${words.inspection.noAlerts}`,
    ],
  };
}

export const IMPORT: Action = {
  name: 'import',
  about: ['Add all the keywords in a file', 'Ajouter tous les mots-clés d’un fichier'],
  options: [
    required(
      file('file', [
        'One a line, or between commas, or a CSV with a header',
        'Un par ligne, ou entre virgules, ou un CSV avec en-tête',
      ]),
    ),
    ...RULE_OPTIONS,
  ],
  async run(request) {
    const bytes = await download(request, request.interaction.options.getAttachment('file', true));
    return addAll(request, parseKeywordList(bytes));
  },
};

export const EXPORT: Action = {
  name: 'export',
  about: ['Download the keywords as a CSV file', 'Télécharger les mots-clés dans un fichier CSV'],
  async run({ db, server, words }) {
    const keywords = await listKeywords(db, server.id);
    if (keywords.length === 0) return { lines: [words.noKeywords] };
    return {
      lines: [words.keyword.exported(keywords.length)],
      file: { name: 'keywords.csv', attachment: Buffer.from(formatKeywordList(keywords)) },
    };
  },
};
