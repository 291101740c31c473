import { setImmediate as breathe } from 'node:timers/promises';
import type { GuildRules } from '../moderation/guild-rules.ts';
import { BoundedCache } from '../pipeline/bounded-cache.ts';
import type { Matcher, MatchMode } from '../pipeline/match/types.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { LoggedMessage } from '../store/reports/messages.ts';

type Marks = LoggedMessage['hits'];

const MESSAGES_REMEMBERED = 5000;

/** Finds a search's words in its results. The page repeats a search every two seconds, so the answers are kept. */
export class SearchMarks {
  readonly #pipeline: Pipeline;
  readonly #known = new BoundedCache<Marks>(MESSAGES_REMEMBERED);

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  async add(
    messages: readonly LoggedMessage[],
    rules: GuildRules,
    query: string,
    mode: MatchMode,
  ): Promise<(LoggedMessage & { marks: Marks })[]> {
    const { guild, glossary } = rules;
    const words = query.split(/\s+/).map((text) => ({ text, mode }));
    let finder: Matcher | undefined;
    const marked = [];
    for (const message of messages) {
      const key = [guild.revision, message.id, message.editedAt?.getTime(), message.text.length, mode, query].join();
      let marks = this.#known.get(key);
      if (!marks) {
        finder ??= this.#pipeline.compile(words, { dialect: guild.dialect, glossary });
        const matches = finder.scan(rules.analyze(message.text));
        marks = this.#known.set(
          key,
          matches.map(({ start, end, arabic = null }) => ({ start, end, arabic })),
        );
        // A worker may share this process, and its alerts must not wait.
        await breathe();
      }
      marked.push({ ...message, marks });
    }
    return marked;
  }
}
