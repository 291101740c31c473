import { allowSpelling } from '../../moderation/allow-list.ts';
import { keywordByText } from '../../moderation/keywords.ts';
import { RuleError, termKey } from '../../moderation/terms.ts';
import { hasAccess, requireAccess } from '../interactions/access.ts';
import { type Reply, shorten, term } from '../interactions/reply.ts';
import { Refusal } from '../interactions/request.ts';
import { type AlertRequest, outranks, record, requireModeratorIn } from './alert-request.ts';

const MAX_OFFERS = 5;
const LABEL_WORD_LENGTH = 24;

export const ALLOW_BUTTON = /^allow:1:([1-9]\d{0,17}):([1-9]\d{0,17})$/;

/** A moderator may judge an equal's message, but not a superior's, and only a manager their own. */
function requireStanding(request: AlertRequest): void {
  const { interaction, channel, author, words } = request;
  requireModeratorIn(request, channel);
  if (author && outranks(author, interaction.member)) throw new Refusal(words.alert.outranked);
  if (author?.id === interaction.user.id && !hasAccess(interaction, 'manager')) throw new Refusal(words.alert.yourOwn);
}

export async function dismiss(request: AlertRequest): Promise<Reply> {
  requireStanding(request);
  await record(request, 'dismissed');
  return { lines: [request.words.alert.dismissed] };
}

export async function markFalseAlarm(request: AlertRequest): Promise<Reply> {
  requireStanding(request);
  await record(request, 'false_alarm');
  const { interaction, alert } = request;
  const say = request.words.alert;
  // Allowing a keyword's own spelling would leave a keyword that seems to work and does not.
  const variants = alert.hits.filter(({ text, keyword }) => termKey(text) !== termKey(keyword));
  if (variants.length === 0) return { lines: [say.falseAlarm, say.keywordItself] };
  if (!hasAccess(interaction, 'manager')) return { lines: [say.falseAlarm, say.askAManager] };
  const offers = new Map(variants.map((hit) => [`${termKey(hit.text)}\n${hit.keyword}`, hit]));
  return {
    lines: [say.falseAlarm, say.offerToAllow],
    buttons: [...offers.values()].slice(0, MAX_OFFERS).map(({ id, text, keyword }) => ({
      id: `allow:1:${alert.id}:${id}`,
      label: say.allow(shorten(text, LABEL_WORD_LENGTH), shorten(keyword, LABEL_WORD_LENGTH)),
    })),
  };
}

export async function allowHit(request: AlertRequest, hitId: string): Promise<Reply> {
  requireAccess(request, 'manager');
  const { db, server, alert, words } = request;
  const hit = alert.hits.find(({ id }) => id === hitId);
  const keyword = hit && (await keywordByText(db, server.id, hit.keyword));
  if (!hit || !keyword) throw new RuleError('noSuchKeyword');
  if (await allowSpelling(db, server.id, hit.text, keyword.id)) await record(request, 'allowed', hit.text);
  return { lines: [words.keyword.allowedFor(term(hit.text), term(keyword.text))] };
}
