import type { APIEmbed, APIEmbedField } from 'discord-api-types/v10';
import type { Span } from '../pipeline/types.ts';
import type { AlertDetails, Hit } from '../store/alerts.ts';
import { SEVERITIES } from '../store/schema/guilds.ts';
import { alertButtons } from './alert-buttons.ts';
import { LIMITS, NO_PINGS } from './limits.ts';
import { jumpLink } from './links.ts';
import { localize } from './locale.ts';
import { excerpt, fitList, inline } from './markdown.ts';
import { matchReason } from './match-reason.ts';
import { describeAction, filledFields, person, SEVERITY_COLOURS } from './post-parts.ts';
import { POST_WORDING } from './post-wording.ts';

/** Characters for each part. With the fixed words, they add up to less than the 6,000 of a whole embed. */
const ROOM = { title: 160, original: 2000, arabic: LIMITS.field, why: 900, earlierMessage: 160, name: 40, review: 700 };
const KEYWORD_LENGTH = 110;
const REVIEWED_COLOUR = 0x868e96;

export interface AlertMessage {
  embeds: APIEmbed[];
  components: ReturnType<typeof alertButtons>[];
  allowed_mentions: typeof NO_PINGS;
}

/** The surest hit of each keyword, gravest keyword first. */
function leadingHits(hits: readonly Hit[]): Hit[] {
  const rank = ({ severity, confidence }: Hit): number => 2 * SEVERITIES.indexOf(severity) + confidence;
  const leading = new Map<string, Hit>();
  for (const hit of hits.toSorted((first, second) => rank(second) - rank(first))) {
    if (!leading.has(hit.keyword)) leading.set(hit.keyword, hit);
  }
  return [...leading.values()];
}

/** Spans index the original, so in the Arabic script a hit's reading is looked for as a whole word. */
function arabicSpans({ normalized, hits }: AlertDetails): Span[] {
  const words = ` ${normalized.replace(/[^\p{L}\p{M}]/gu, (other) => ' '.repeat(other.length))} `;
  return [...new Set(hits.flatMap(({ arabic }) => arabic || []))].flatMap((arabic) => {
    const start = words.indexOf(` ${arabic} `);
    return start < 0 ? [] : { start, end: start + arabic.length };
  });
}

function compose(
  alert: AlertDetails,
  locale: string,
  quoted: Pick<APIEmbed, 'title' | 'description'>,
  fields: APIEmbedField[],
  before = '',
): AlertMessage {
  const wording = localize(POST_WORDING, locale);
  const review = alert.actions.map((action) => describeAction(action, wording));
  const footer = [
    wording.severity[alert.severity],
    alert.edited && wording.edited,
    `${wording.alertFooter} #${alert.id}`,
  ];
  const embed: APIEmbed = {
    ...quoted,
    color: alert.status === 'open' ? SEVERITY_COLOURS[alert.severity] : REVIEWED_COLOUR,
    fields: filledFields([
      ...fields,
      { name: wording.author, value: person(alert.authorId, alert.authorName), inline: true },
      { name: wording.channel, value: `<#${alert.channelId}>`, inline: true },
      { name: wording.message, value: `[${wording.jump}](${jumpLink(alert)})`, inline: true },
      { name: wording.before, value: before },
      { name: wording.review, value: fitList(review.reverse(), ROOM.review) },
    ]),
    footer: { text: footer.filter(Boolean).join(' · ') },
    timestamp: alert.createdAt.toISOString(),
  };
  return { embeds: [embed], components: [alertButtons(alert, wording.buttons)], allowed_mentions: NO_PINGS };
}

export function alertMessage(alert: AlertDetails, locale: string): AlertMessage {
  const wording = localize(POST_WORDING, locale);
  const leading = leadingHits(alert.hits);
  const keywords = leading.map(({ keyword }) => inline(keyword, KEYWORD_LENGTH));
  const spans = alert.hits.map(({ spanStart, spanEnd }) => ({ start: spanStart, end: spanEnd }));
  const why = leading.map((hit, index) => `**${keywords[index]}**: ${matchReason(hit, locale)}`);
  // Arabic has a field to itself, since a line of mixed directions is scrambled.
  const arabic = alert.normalized === alert.text ? '' : excerpt(alert.normalized, ROOM.arabic, arabicSpans(alert));
  const before = alert.before.map(
    ({ authorName, text }) => `**${inline(authorName ?? '?', ROOM.name)}**: ${inline(text, ROOM.earlierMessage)}`,
  );
  const quoted = {
    title: wording.alertTitle(fitList(keywords, ROOM.title, ', ')),
    description: excerpt(alert.text, ROOM.original, spans) || undefined,
  };
  const fields = [
    { name: wording.arabic, value: arabic },
    { name: wording.why, value: fitList(why, ROOM.why) },
  ];
  return compose(alert, locale, quoted, fields, before.join('\n'));
}

/** Who, where and the buttons, for when Discord refuses to let the text be repeated. */
export function bareAlertMessage(alert: AlertDetails, locale: string): AlertMessage {
  const { alertFooter, withheld } = localize(POST_WORDING, locale);
  return compose({ ...alert, authorName: '?' }, locale, { title: alertFooter, description: withheld }, []);
}
