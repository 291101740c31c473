import type { Span } from '../types.ts';
import type { Term } from './term.ts';
import { type Hit, TermIndex } from './term-index.ts';
import { isDetachedArticle, type Word } from './word.ts';

/** Tuned on the development data: about as many misses as false alarms. */
const LEAST_CONFIDENCE = 0.3;
/** Each word of a phrase vouches for the others, so it may be more doubtful than a word alone. */
const LEAST_IN_PHRASE = 0.08;

interface Node<Value> {
  next?: Map<Term, Node<Value>>;
  values?: Value[];
}

/** A word of a message and the term that it matched. */
export interface Step {
  word: Word;
  hit: Hit;
}

export interface Found extends Span {
  steps: readonly Step[];
  confidence: number;
}

/** Finds sequences of terms among a message's words. A single word is a sequence of one. */
export class PhraseIndex<Value> {
  readonly #terms = new TermIndex();
  readonly #termsByKeys = new Map<string, Term>();
  readonly #root: Node<Value> = {};

  get isEmpty(): boolean {
    return this.#root.next === undefined;
  }

  add(terms: readonly Term[], value: Value): void {
    let node = this.#root;
    for (const term of terms.map((each) => this.#intern(each))) {
      if (terms.length > 1) this.#terms.markAsPartOfPhrase(term);
      node.next ??= new Map();
      if (!node.next.has(term)) node.next.set(term, {});
      node = node.next.get(term) as Node<Value>;
    }
    node.values ??= [];
    node.values.push(value);
  }

  /** `words` are in order of `from`. */
  visit(words: readonly Word[], visit: (value: Value, found: Found) => void): void {
    const openAt = new Map<number, Map<Node<Value>, readonly Step[]>>();
    // Of the ways to reach one word of a phrase at one place, only the surest can matter.
    const keepOpen = (position: number, node: Node<Value>, steps: readonly Step[]): void => {
      const open = openAt.get(position) ?? new Map<Node<Value>, readonly Step[]>();
      const rival = open.get(node);
      if (!rival || confidenceOf(rival) < confidenceOf(steps)) openAt.set(position, open.set(node, steps));
    };
    const advance = (from: Node<Value>, before: readonly Step[], word: Word, hit: Hit): void => {
      const node = from.next?.get(hit.term);
      if (!node) return;
      const steps = [...before, { word, hit }];
      if (node.next) keepOpen(word.to, node, steps);
      const confidence = node.values ? confidenceOf(steps) : 0;
      if (confidence < LEAST_CONFIDENCE) return;
      for (const value of node.values ?? [])
        visit(value, { start: steps[0].word.start, end: word.end, steps, confidence });
    };

    for (const word of words) {
      const open = openAt.size === 0 ? undefined : openAt.get(word.from);
      if (open && isDetachedArticle(word.spelling)) for (const [node, steps] of open) keepOpen(word.to, node, steps);
      for (const hit of this.#terms.find(word)) {
        if (hit.confidence * word.certainty < LEAST_IN_PHRASE) continue;
        advance(this.#root, [], word, hit);
        if (open) for (const [node, steps] of open) advance(node, steps, word, hit);
      }
    }
  }

  /** Phrases that share a word share its term, so that a word costs the same however many begin with it. */
  #intern(term: Term): Term {
    const { spelling, formKeys, rootKey, inflections, derivations, patterns } = term;
    const ends = patterns[0] && `${patterns[0].opensLeft}${patterns[0].opensRight}`;
    const keys = `${spelling} ${formKeys} ${rootKey} ${inflections.length} ${derivations.length} ${ends}`;
    const known = this.#termsByKeys.get(keys);
    if (known) return known;
    this.#termsByKeys.set(keys, term);
    this.#terms.add(term);
    return term;
  }
}

/** The geometric mean over the words. */
function confidenceOf(steps: readonly Step[]): number {
  return steps.reduce((product, { word, hit }) => product * word.certainty * hit.confidence, 1) ** (1 / steps.length);
}
