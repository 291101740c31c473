import type { BacklogLimits } from './backlog.ts';

export interface IntakeLimits {
  /** What the bot holds in memory while the queue is down. */
  backlog: BacklogLimits;
  /** How far back it reads each channel's history after a gap. */
  history: { hours: number; messages: number };
}

export const INTAKE_LIMITS: IntakeLimits = {
  backlog: { jobs: 20_000, characters: 8_000_000 },
  history: { hours: 24, messages: 5000 },
};
