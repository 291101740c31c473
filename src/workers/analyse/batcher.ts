import { setImmediate as nextTurn } from 'node:timers/promises';

export interface BatcherOptions<Item, Result> {
  /** A batch ends at this many items, or once their weights reach `maxWeight`. */
  maxItems: number;
  maxWeight: number;
  weigh(item: Item): number;
  /** Gives the items' results, if any, in order. After a failure it is given them again, in smaller batches. */
  run(items: Item[]): Promise<(Result | undefined)[]>;
}

interface Entry<Item, Result> {
  item: Item;
  priority: number;
  resolve(result: Result | undefined): void;
  reject(error: unknown): void;
}

/** Runs one batch at a time, made of whatever arrived during the last. A lone item waits for no timer. */
export class Batcher<Item, Result = never> {
  readonly #options: BatcherOptions<Item, Result>;
  readonly #waiting: Entry<Item, Result>[] = [];
  #draining = false;

  constructor(options: BatcherOptions<Item, Result>) {
    this.#options = options;
  }

  /** Lower priorities go first. Rejects only if the item fails in a batch of its own. */
  submit(item: Item, priority = 0): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ item, priority, resolve, reject });
      if (!this.#draining) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    do {
      await nextTurn();
      await this.#run(this.#take());
    } while (this.#waiting.length > 0);
    this.#draining = false;
  }

  #take(): Entry<Item, Result>[] {
    const { maxItems, maxWeight, weigh } = this.#options;
    this.#waiting.sort((first, second) => first.priority - second.priority);
    let count = 0;
    for (let weight = 0; count < Math.min(maxItems, this.#waiting.length) && weight < maxWeight; count++) {
      weight += weigh(this.#waiting[count].item);
    }
    return this.#waiting.splice(0, count);
  }

  /** A batch that fails is halved until the item at fault stands alone. */
  async #run(batch: Entry<Item, Result>[]): Promise<void> {
    try {
      const results = await this.#options.run(batch.map(({ item }) => item));
      for (const [index, { resolve }] of batch.entries()) resolve(results[index]);
    } catch (error) {
      if (batch.length === 1) return batch[0].reject(error);
      const half = batch.length >> 1;
      await this.#run(batch.slice(0, half));
      await this.#run(batch.slice(half));
    }
  }
}
