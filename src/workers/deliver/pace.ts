import { DIGEST_LINES } from '../../discord/digest-message.ts';
import type { RecentPost } from '../../store/delivery/posts.ts';
import type { PostKind } from '../../store/schema/delivery.ts';

/** More single alerts than these are a raid. Discord lets a channel have about one post a second. */
const ALLOWANCES = [
  { posts: 8, ms: 2000 },
  { posts: 30, ms: 30_000 },
];
/** How far back `pace` needs to see. */
export const RECENT_MS = 30_000;
const GATHER_MS = 2000;
/** Each recent digest adds this much to the wait for the next. */
const DIGEST_GAP_MS = 3000;
const MAX_GAP_MS = { urgent: 5000, ordinary: 10_000 };
/** What would take more digests than this to list goes into one that counts the rest. */
const MAX_DIGESTS_AT_ONCE = 3;

/** The posts to open now, by how many alerts each holds, or how long to hold back. */
export type Pace = { kind: PostKind; sizes: number[] } | { waitMs: number };

function digestSizes(waiting: number): number[] {
  const count = Math.ceil(waiting / DIGEST_LINES);
  if (count > MAX_DIGESTS_AT_ONCE) return [waiting];
  return Array.from({ length: count }, (_, index) => Math.floor((waiting + index) / count));
}

/**
 * Alerts go out singly and at once until they come faster than anyone reads them. High severity has an allowance of
 * its own, so a raid of lesser words never holds it back. `allRecent` is newest first.
 */
export function pace(waiting: number, urgent: boolean, allRecent: readonly RecentPost[]): Pace {
  const recent = allRecent.filter((post) => post.urgent === urgent);
  const count = (kind: PostKind, ms: number): number =>
    recent.filter((post) => post.kind === kind && post.ageMs < ms).length;
  const last = recent.at(0);
  const inRaid = last?.kind === 'digest';
  const room = Math.min(...ALLOWANCES.map(({ posts, ms }) => posts - count('alert', ms)));
  if (!inRaid && waiting <= room) return { kind: 'alert', sizes: [1] };

  const maxGapMs = urgent ? MAX_GAP_MS.urgent : MAX_GAP_MS.ordinary;
  const gapMs = inRaid ? Math.min(maxGapMs, DIGEST_GAP_MS * count('digest', RECENT_MS)) : GATHER_MS;
  if (last && last.ageMs < gapMs) return { waitMs: gapMs - last.ageMs };
  return waiting === 1 ? { kind: 'alert', sizes: [1] } : { kind: 'digest', sizes: digestSizes(waiting) };
}
