import type { RESTPostAPIChannelMessageJSONBody } from 'discord-api-types/v10';
import type { Digest, Tally } from '../store/delivery/digests.ts';
import { digestMenu } from './digest-menu.ts';
import { LIMITS, NO_PINGS } from './limits.ts';
import { jumpLink } from './links.ts';
import { localize } from './locale.ts';
import { fitList, inline } from './markdown.ts';
import { describeAction, filledFields, SEVERITY_COLOURS } from './post-parts.ts';
import { POST_WORDING } from './post-wording.ts';

/** Each line has a jump link of 90 characters, so no more fit. */
export const DIGEST_LINES = 22;
const ROOM = { more: 40, tally: 340, keyword: 60, review: 600 };
const LINE_LENGTH = Math.floor((LIMITS.description - ROOM.more) / DIGEST_LINES) - 1;

function line(alert: Digest['alerts'][number], bare: boolean): string {
  const author = alert.authorId ? `<@${alert.authorId}> ` : '';
  const lead = `${alert.status === 'open' ? '' : '✓ '}[#${alert.id}](${jumpLink(alert)}) ${author}`;
  const span = { start: alert.spanStart, end: alert.spanEnd };
  return bare ? lead : lead + inline(alert.text, LINE_LENGTH - lead.length, [span]);
}

/** A bare digest repeats nothing that members wrote. */
export function digestMessage(
  digest: Digest,
  locale: string,
  { bare = false } = {},
): RESTPostAPIChannelMessageJSONBody {
  const { postId, total, alerts, tallies, actions } = digest;
  const wording = localize(POST_WORDING, locale);
  const lines = alerts.map((alert) => line(alert, bare));
  if (total > alerts.length) lines.push(wording.more(total - alerts.length));
  const tally = (counts: readonly Tally[], show: (name: string) => string): string =>
    fitList(
      counts.map(({ name, count }) => `${show(name)} × ${count}`),
      ROOM.tally,
    );
  const keywords = bare ? '' : tally(tallies.keywords, (text) => inline(text, ROOM.keyword));
  const review = actions.map((action) => `\\#${action.alertId} ${describeAction(action, wording)}`);
  const { severity, createdAt } = alerts[0];
  const embed = {
    title: wording.digestTitle(total),
    description: lines.join('\n'),
    color: SEVERITY_COLOURS[severity],
    fields: filledFields([
      { name: wording.keywords, value: keywords, inline: true },
      { name: wording.members, value: tally(tallies.members, (id) => `<@${id}>`), inline: true },
      { name: wording.channels, value: tally(tallies.channels, (id) => `<#${id}>`), inline: true },
      { name: wording.review, value: fitList(review.reverse(), ROOM.review) },
    ]),
    footer: { text: `${wording.severity[severity]} · ${wording.digestHint} · ${wording.digestFooter} #D${postId}` },
    timestamp: createdAt.toISOString(),
  };
  const menu = digestMenu(bare ? alerts.map(({ id }) => ({ id, authorName: '' })) : alerts, wording.digestMenu);
  return { embeds: [embed], components: [menu], allowed_mentions: NO_PINGS };
}
