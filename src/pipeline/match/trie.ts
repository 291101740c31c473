export const ROOT = 0;
/** Latin and Arabic letters have distinct codes below this; others may share an edge, so callers check the text. */
const EDGE_CODES = 2048;

/** Strings to values, walked a letter at a time, so that a search costs the same however many strings it holds. */
export class Trie<Value> {
  readonly #edges = new Map<number, number>();
  readonly #values = new Map<number, Value[]>();

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  add(key: string, value: Value): void {
    let node = ROOT;
    for (let index = 0; index < key.length; index++) {
      const edge = edgeOf(node, key.charCodeAt(index));
      node = this.#edges.get(edge) ?? this.#edges.size + 1;
      this.#edges.set(edge, node);
    }
    addTo(this.#values, node, value);
  }

  child(node: number, code: number): number | undefined {
    return this.#edges.get(edgeOf(node, code));
  }

  valuesAt(node: number): readonly Value[] | undefined {
    return this.#values.get(node);
  }

  /** Visits the values of every key that starts at `start` in `text`. */
  visitFrom(text: string, start: number, visit: (value: Value, end: number) => void): void {
    let node: number | undefined = ROOT;
    for (let index = start; index < text.length; index++) {
      node = this.child(node, text.charCodeAt(index));
      if (node === undefined) return;
      const values = this.#values.get(node);
      if (values) for (const value of values) visit(value, index + 1);
    }
  }
}

function edgeOf(node: number, code: number): number {
  return node * EDGE_CODES + (code % EDGE_CODES);
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
