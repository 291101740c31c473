import { type Pattern, PROBABILITY_OF_COST, type RootRows } from './model.ts';
import { WordIndex } from './word-list.ts';

const FIRST_DIGIT = 0x31;
const LAST_DIGIT = 0x34;
const NO_RADICAL = 0;
const GAF = 0x6a8;
const QAF = 0x642;

/** Puts radicals where a template has digits: م12و3 and كتب give مكتوب. */
export function fillTemplate(template: string, radicals: string): string {
  let word = '';
  for (let index = 0; index < template.length; index++) {
    const code = template.charCodeAt(index);
    word += code <= LAST_DIGIT ? radicals[code - FIRST_DIGIT] : template[index];
  }
  return word;
}

export function isStrongLetter(code: number): boolean {
  return code > 0x627 && code !== 0x629 && code !== 0x648 && code !== 0x649 && code !== 0x64a;
}

/** Patterns that share a stem template and a root template, and so are tried together. */
interface Shape {
  stem: string;
  root: string;
  patterns: number[];
}

/** Zribi's analyser: reads a stem as a root poured into a pattern of that root's class. */
export class PatternMatcher {
  readonly patterns: readonly Pattern[];
  readonly roots: WordIndex;
  readonly #rootCosts: Uint8Array;
  /** By the stem's length and the places of its weak letters, which rule out all but a few shapes. */
  readonly #shapes = new Map<number, Shape[]>();
  readonly #radicals = new Uint16Array(4);

  constructor(patterns: readonly Pattern[], roots: RootRows) {
    this.patterns = patterns;
    this.roots = new WordIndex(roots.keys);
    this.#rootCosts = roots.costs;
    for (const [index, { stem, root }] of patterns.entries()) {
      const outline = outlineOf(stem, 0, stem.length);
      const shapes = this.#shapes.get(outline) ?? [];
      this.#shapes.set(outline, shapes);
      const shape = shapes.find((other) => other.stem === stem && other.root === root);
      if (shape) shape.patterns.push(index);
      else shapes.push({ stem, root, patterns: [index] });
    }
  }

  /** Calls `found` for each pattern that the letters fit. `rootProbability` is 0 if no such root is known. */
  match(
    folded: string,
    start: number,
    end: number,
    found: (pattern: number, root: string, rootProbability: number) => void,
  ): void {
    const shapes = this.#shapes.get(outlineOf(folded, start, end));
    if (!shapes) return;
    for (const shape of shapes) {
      if (!this.#fits(shape.stem, folded, start)) continue;
      const root = this.#spell(shape.root);
      const known = this.roots.find(root);
      const probability = known < 0 ? 0 : PROBABILITY_OF_COST[this.#rootCosts[known]];
      for (const pattern of shape.patterns) found(pattern, root, probability);
    }
  }

  #fits(template: string, folded: string, start: number): boolean {
    const radicals = this.#radicals;
    radicals[0] = radicals[1] = radicals[2] = radicals[3] = NO_RADICAL;
    for (let index = 0; index < template.length; index++) {
      const expected = template.charCodeAt(index);
      const typed = folded.charCodeAt(start + index);
      // Dictionaries write ق in the roots of words that are said with g.
      const letter = typed === GAF ? QAF : typed;
      if (expected > LAST_DIGIT) {
        if (letter !== expected) return false;
      } else if (radicals[expected - FIRST_DIGIT] === NO_RADICAL) radicals[expected - FIRST_DIGIT] = letter;
      else if (radicals[expected - FIRST_DIGIT] !== letter) return false;
    }
    return true;
  }

  #spell(template: string): string {
    const radicals = this.#radicals;
    return fillTemplate(template, String.fromCharCode(radicals[0], radicals[1], radicals[2], radicals[3]));
  }
}

function outlineOf(text: string, start: number, end: number): number {
  let outline = 1;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    const isConsonant = (code >= FIRST_DIGIT && code <= LAST_DIGIT) || isStrongLetter(code);
    outline = (outline << 1) | Number(isConsonant);
  }
  return outline;
}
