import { inline } from '../../../discord/markdown.ts';
import { readGlossary } from '../../../moderation/glossary.ts';
import { addKeyword } from '../../../moderation/keywords.ts';
import type { Keyword } from '../../../store/keywords.ts';
import { listField, type Reply, term } from '../../interactions/reply.ts';
import type { Action, CommandRequest } from '../command.ts';
import { required, text } from '../options.ts';
import { addAll } from './files.ts';
import { RULE_OPTIONS, ruleOptionsOf } from './rule-options.ts';

const FIELD_LENGTH = 300;

async function explain(
  { db, pipeline, server, words }: CommandRequest,
  keyword: Keyword,
  created: boolean,
): Promise<Reply> {
  const say = words.keyword;
  const glossary = await readGlossary(db, server.id);
  const { language, arabic, lemma, root, spellings, common } = pipeline.explain(keyword, {
    dialect: server.dialect,
    glossary,
  });
  const warnings = [
    common && say.common,
    keyword.mode === 'root' && !root && say.noRoot,
    !server.alertChannelId && words.inspection.noAlerts,
  ].filter((warning) => typeof warning === 'string');
  const facts = [
    [say.understoodAs, say.languages[language]],
    [say.mode, words.matchModes[keyword.mode]],
    [say.severity, words.severities[keyword.severity]],
    [say.arabic, arabic && inline(arabic, FIELD_LENGTH)],
    [say.lemma, lemma && inline(lemma, FIELD_LENGTH)],
    [say.root, root && inline(root, FIELD_LENGTH)],
  ] as const;
  return {
    tone: warnings.length > 0 ? 'warning' : 'plain',
    lines: [
      (created ? say.added : say.updated)(term(keyword.text)),
      language === 'arabizi' && keyword.mode !== 'exact' && say.wrongReading,
      ...warnings.map((warning) => `⚠️ ${warning}`),
    ],
    fields: [
      ...facts.map(([name, value = '']) => ({ name, value, inline: true })),
      listField(
        say.spellings,
        spellings.map((spelling) => inline(spelling, FIELD_LENGTH)),
        ', ',
      ),
    ],
  };
}

export const ADD: Action = {
  name: 'add',
  about: [
    'Watch for a word or phrase, in every spelling',
    'Surveiller un mot ou une expression, sous toutes ses graphies',
  ],
  options: [
    required(
      text('text', [
        'In Arabic or Latin letters; * is a wildcard; commas separate several',
        'En lettres arabes ou latines ; * est un joker ; des virgules en séparent plusieurs',
      ]),
    ),
    ...RULE_OPTIONS,
  ],
  async run(request) {
    const { db, interaction, server } = request;
    // A list pasted from AutoMod would otherwise become one long phrase that never matches.
    const given = interaction.options
      .getString('text', true)
      .split(/[,،]/)
      .filter((part) => part.trim() !== '');
    if (given.length > 1)
      return addAll(
        request,
        given.map((part) => ({ text: part })),
      );
    const draft = { text: given[0] ?? '', ...ruleOptionsOf(request) };
    const { keyword, created } = await addKeyword(db, server.id, draft);
    return explain(request, keyword, created);
  },
};
