import type { APIMessage } from 'discord-api-types/v10';
import { textOf } from './discord/index.ts';

/** How many alerts these posts tell of, going by what a moderator reads in English. */
export function countAlerts(posts: readonly APIMessage[]): number {
  return posts.reduce((sum, { embeds }) => sum + Number(/^Digest of (\d+)/.exec(embeds[0].title ?? '')?.[1] ?? 1), 0);
}

/** The ids of the messages that a post has jump links to. */
export function linkedIds(post: APIMessage): string[] {
  return [...textOf(post).matchAll(/\(https:\/\/discord\.com\/channels\/\d+\/\d+\/(\d+)\)/g)].map(([, id]) => id);
}
