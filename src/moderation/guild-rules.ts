import { getHeapStatistics } from 'node:v8';
import type { Matcher } from '../pipeline/match/types.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Analysis, AnalyzeOptions, Glossary } from '../pipeline/types.ts';
import type { Database } from '../store/database.ts';
import { findGuild, findGuilds, type Guild, saveGuild } from '../store/guilds.ts';
import { readRules, type StoredRules } from '../store/rules.ts';
import type { ChannelMode, Severity } from '../store/schema/guilds.ts';
import { type CompiledKeywords, compileKeywords } from './compile-keywords.ts';

// Roughly what compiled rules take in memory.
const BYTES_PER_GUILD = 8000;
const BYTES_PER_KEYWORD = 2000;
const BYTES_PER_OTHER_RULE = 200;
/** A process may hold three caches: the bot's, the worker's and the dashboard's. */
const SHARE_OF_HEAP = 0.25;

/** A guild's settings, keywords and glossary at one revision, ready to apply. */
export class GuildRules {
  readonly guild: Guild;
  readonly compiled: CompiledKeywords;
  readonly estimatedBytes: number;
  readonly #pipeline: Pipeline;
  readonly #severities: Map<string, Severity>;
  readonly #modes: Map<string, ChannelMode>;
  readonly #exempt: Record<'role' | 'channel', Set<string>> = { role: new Set(), channel: new Set() };

  constructor(pipeline: Pipeline, guild: Guild, stored: StoredRules, compiled: CompiledKeywords) {
    this.guild = guild;
    this.compiled = compiled;
    this.estimatedBytes =
      BYTES_PER_GUILD +
      BYTES_PER_KEYWORD * (stored.keywords.length + stored.allowedWords.length) +
      BYTES_PER_OTHER_RULE * (stored.glossary.length + stored.channelModes.length + stored.exemptions.length);
    this.#pipeline = pipeline;
    this.#severities = new Map(stored.keywords.map(({ text, severity }) => [text, severity]));
    this.#modes = new Map(stored.channelModes.map(({ channelId, mode }) => [channelId, mode]));
    for (const { kind, targetId } of stored.exemptions) this.#exempt[kind].add(targetId);
  }

  get matcher(): Matcher {
    return this.compiled.matcher;
  }

  get glossary(): Glossary {
    return this.compiled.glossary;
  }

  analyze(text: string, options?: Pick<AnalyzeOptions, 'dialect' | 'assumeArabizi'>): Analysis {
    return this.#pipeline.analyze(text, { ...options, prior: this.guild.dialect, glossary: this.glossary });
  }

  severityOf(keyword: string): Severity {
    return this.#severities.get(keyword) ?? 'medium';
  }

  /** `channelIds` is a channel and then its ancestors; the nearest that has a mode decides. */
  modeOf(channelIds: readonly string[]): ChannelMode {
    for (const id of channelIds) {
      const mode = this.#modes.get(id);
      if (mode) return mode;
    }
    return 'watch';
  }

  isExempt(channelIds: readonly string[], roleIds: readonly string[]): boolean {
    return channelIds.some((id) => this.#exempt.channel.has(id)) || roleIds.some((id) => this.#exempt.role.has(id));
  }
}

/** Every call checks the revision in the database, so a change is in force at once in every process. */
export class GuildRulesCache {
  readonly #db: Database;
  readonly #pipeline: Pipeline;
  readonly #maxBytes: number;
  /** The least lately used comes first. */
  readonly #cache = new Map<string, GuildRules>();
  /** By revision, which no two guilds share. */
  readonly #building = new Map<string, Promise<GuildRules>>();
  #bytes = 0;

  constructor(
    db: Database,
    pipeline: Pipeline,
    maxBytes: number = getHeapStatistics().heap_size_limit * SHARE_OF_HEAP,
  ) {
    this.#maxBytes = maxBytes;
    this.#db = db;
    this.#pipeline = pipeline;
  }

  /** Creates the guild if it is new. */
  async get(guildId: string): Promise<GuildRules> {
    return this.#rulesOf((await findGuild(this.#db, guildId)) ?? (await saveGuild(this.#db, guildId)));
  }

  /** One query while nothing has changed. Unknown guilds are left out. */
  async getMany(guildIds: readonly string[]): Promise<Map<string, GuildRules>> {
    const found = new Map<string, GuildRules>();
    for (const guild of await findGuilds(this.#db, guildIds)) found.set(guild.id, await this.#rulesOf(guild));
    return found;
  }

  async #rulesOf(guild: Guild): Promise<GuildRules> {
    const cached = this.#cache.get(guild.id);
    const rules = cached?.guild.revision === guild.revision ? cached : await this.#buildOnce(guild, cached);
    this.#keep(rules);
    return rules;
  }

  #buildOnce(guild: Guild, previous?: GuildRules): Promise<GuildRules> {
    const { revision } = guild;
    const building =
      this.#building.get(revision) ?? this.#build(guild, previous).finally(() => this.#building.delete(revision));
    this.#building.set(revision, building);
    return building;
  }

  /** The revision was read before the rules, so a change between the two only causes another reading. */
  async #build(guild: Guild, previous?: GuildRules): Promise<GuildRules> {
    const stored = await readRules(this.#db, guild.id);
    const compiled = await compileKeywords(this.#pipeline, stored, guild.dialect, previous?.compiled);
    return new GuildRules(this.#pipeline, guild, stored, compiled);
  }

  /** Bounded by size and not by count, since one guild may have a thousand times the keywords of another. */
  #keep(rules: GuildRules): void {
    this.#drop(rules.guild.id);
    while (this.#cache.size > 0 && this.#bytes + rules.estimatedBytes > this.#maxBytes) {
      const [oldest] = this.#cache.keys();
      this.#drop(oldest);
    }
    this.#cache.set(rules.guild.id, rules);
    this.#bytes += rules.estimatedBytes;
  }

  #drop(guildId: string): void {
    this.#bytes -= this.#cache.get(guildId)?.estimatedBytes ?? 0;
    this.#cache.delete(guildId);
  }
}
