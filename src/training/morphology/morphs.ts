import { DIALECTS } from '../../pipeline/dialect.ts';
import { DIALECT_TABLES } from './dialects/index.ts';
import { type Affixes, entriesOf } from './dialects/table.ts';

/** One filler of one slot. */
export interface Morph {
  written: string;
  cited: string;
  features: string;
  /** Its weight in each dialect before training; 0 where the dialect's table lacks it. */
  priors: readonly number[];
}

export function morph(written: string, features = '', prior = 1, cited: string = written): Morph {
  return { written, cited, features, priors: DIALECTS.map(() => prior) };
}

/** Every dialect's fillers of a slot. `weight` is that of each table's first. */
export function morphsOf(slot: keyof Affixes, weight: number): Morph[] {
  const morphs = new Map<string, Morph & { priors: number[] }>();
  for (const [column, dialect] of DIALECTS.entries()) {
    for (const [rank, entry] of entriesOf(DIALECT_TABLES[dialect].affixes[slot]).entries()) {
      const [letters, features = ''] = entry.split(':');
      const [written, cited = written] = letters.replace('0', '').split('=');
      const known = morphs.get(entry) ?? { written, cited, features, priors: DIALECTS.map(() => 0) };
      known.priors[column] = weight / (1 + rank / 2);
      morphs.set(entry, known);
    }
  }
  return [...morphs.values()];
}

/** A morph in the context that its probability is conditioned on. */
export interface Choice {
  context: number;
  priors: readonly number[];
  /** A ceiling, for choices that could explain away words of their own. */
  atMost: number;
}

/** Each dialect's text holds some of the others', so their morphs are learned too, as rarities. */
const BORROWED = { atLeast: 0.0004, atMost: 0.003 };
/** How many observations the priors of one context are worth. */
const PRIOR_COUNT = 30;
/** Text cannot tell apart morphs that are spelled alike (أ of "I", ا of a command), and would starve one of them. */
const LEAST_PRIOR_SHARE = 0.25;

/** The parameters of the affix model: an affix's probability is the product of its choices'. */
export class Choices {
  readonly list: Choice[] = [];
  readonly #contexts = new Map<string, number>();
  readonly #numbers = new Map<string, number>();

  number(context: string, { written, cited, features, priors }: Morph, atMost = 1): number {
    const key = `${context} ${written} ${cited} ${features}`;
    if (!this.#contexts.has(context)) this.#contexts.set(context, this.#contexts.size);
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.list.length);
      this.list.push({ context: this.#contexts.get(context) ?? 0, priors, atMost });
    }
    return this.#numbers.get(key) ?? 0;
  }

  probabilities(column: number, counts: ArrayLike<number>): Float64Array {
    const priorTotals = new Float64Array(this.#contexts.size);
    const countTotals = new Float64Array(this.#contexts.size);
    for (const [choice, { context, priors }] of this.list.entries()) {
      priorTotals[context] += priors[column];
      countTotals[context] += counts[choice];
    }
    return Float64Array.from(this.list, ({ context, priors, atMost }, choice) => {
      const prior = priors[column] === 0 ? 0 : priors[column] / priorTotals[context];
      const observed = (counts[choice] + PRIOR_COUNT * prior) / (countTotals[context] + PRIOR_COUNT);
      const estimate = Math.min(atMost, Math.max(observed, LEAST_PRIOR_SHARE * prior));
      return prior > 0 ? estimate : Math.max(BORROWED.atLeast, Math.min(BORROWED.atMost, estimate));
    });
  }
}
