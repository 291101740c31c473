import type { Database } from '../../src/store/database.ts';
import { countAlerts, linkedIds } from '../support/posts.ts';
import type { Chat, Said } from './chat.ts';

/** What the database holds. */
export interface Books {
  messages: { id: string; text: string | null; deletedAt: Date | null }[];
  /** `postedMessageId` is the post that it is said to be in. */
  alerts: { messageId: string; postedMessageId: string | null }[];
}

const EXAMPLES = 8;

export async function readBooks(db: Database): Promise<Books> {
  return {
    messages: await db.selectFrom('messages').select(['id', 'text', 'deletedAt']).execute(),
    alerts: await db
      .selectFrom('alerts')
      .leftJoin('posts', 'posts.id', 'alerts.postId')
      .select(['messageId', 'postedMessageId'])
      .execute(),
  };
}

function counter(ids: readonly (string | null | undefined)[]) {
  const counts = new Map<unknown, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return (id: string) => counts.get(id) ?? 0;
}

/** Compares what members said with the log and with what moderators see in Discord. Empty if all is well. */
export function audit({ said, servers }: Pick<Chat, 'said' | 'servers'>, books: Books): string[] {
  const posts = servers.flatMap(({ mods }) => mods.posts);
  const logged = new Map(books.messages.map((row) => [row.id, row]));
  const timesLogged = counter(books.messages.map(({ id }) => id));
  const timesRaised = counter(books.alerts.map(({ messageId }) => messageId));
  const replies = servers.flatMap(({ translated }) => translated.posts);
  const timesAnswered = counter(replies.map((reply) => reply.message_reference?.message_id));
  // A large digest links to its first alerts and counts the rest, so for those the log says which they are.
  const timesTold = counter(
    posts.flatMap((post) => {
      const linked = linkedIds(post);
      if (linked.length === countAlerts([post])) return linked;
      const recorded = books.alerts.filter(({ postedMessageId }) => postedMessageId === post.id);
      return [...new Set([...linked, ...recorded.map(({ messageId }) => messageId)])];
    }),
  );

  const faultsOf = ({ message: { id, content, channel_id }, server, isHit, isDeleted }: Said) => {
    const row = logged.get(id);
    const [alerts, copies] = [isHit, channel_id === server.translated.id && !isHit && !isDeleted].map(Number);
    return {
      'not logged once': timesLogged(id) !== 1,
      'logged in the wrong state':
        row && (Boolean(row.deletedAt) !== isDeleted || row.text !== (isDeleted && !isHit ? null : content)),
      'with the wrong number of alerts in the log': timesRaised(id) !== alerts,
      'never alerted': timesTold(id) < alerts,
      'alerted too often': timesTold(id) > alerts,
      'with the wrong number of replies': timesAnswered(id) !== copies,
    };
  };
  const findings = said.map(faultsOf);
  const problems = Object.keys(findings[0]).flatMap((fault) => {
    const numbers = said.filter((_, index) => findings[index][fault]).map(({ number }) => number);
    return numbers.length > 0 ? `${numbers.length} ${fault}: ${numbers.slice(0, EXAMPLES).join(', ')}` : [];
  });
  const [hits, told] = [said.filter(({ isHit }) => isHit).length, countAlerts(posts)];
  if (told !== hits) problems.push(`the posts tell of ${told} alerts, not ${hits}`);
  if (logged.size > said.length) problems.push(`the log has ${logged.size} messages, not ${said.length}`);
  return problems;
}
