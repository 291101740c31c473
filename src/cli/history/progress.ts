type Output = Pick<NodeJS.WriteStream, 'write'> & Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>;

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
/** Where lines cannot be redrawn, as in a file or in CI. */
const REPRINT_MS = 5000;
const ERASE_LINE = '\r\x1b[K';

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

export class ProgressBar {
  readonly #total: number;
  readonly #output: Output;
  readonly #startedAt = performance.now();
  #drawnAt = this.#startedAt;
  #done = 0;

  constructor(total: number, output: Output = process.stderr) {
    this.#total = total;
    this.#output = output;
    if (output.isTTY) this.#draw();
  }

  advance(): void {
    this.#done++;
    const pause = this.#output.isTTY ? REDRAW_MS : REPRINT_MS;
    if (this.#done === this.#total || performance.now() - this.#drawnAt >= pause) this.#draw();
  }

  /** Makes room for other output. The bar comes back as it advances. */
  clear(): void {
    if (this.#output.isTTY) this.#output.write(ERASE_LINE);
  }

  #draw(): void {
    this.#drawnAt = performance.now();
    const share = this.#done / (this.#total || 1);
    const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const counts = `${this.#done.toLocaleString('en')} of ${this.#total.toLocaleString('en')}`;
    const secondsLeft = (((this.#drawnAt - this.#startedAt) / 1000) * (1 - share)) / share;
    const left = share > 0 && share < 1 ? `, about ${duration(secondsLeft)} left` : '';
    const line = `${bar} ${Math.floor(share * 100)}%  ${counts}${left}`;
    // A line that wraps cannot be redrawn.
    this.#output.write(this.#output.isTTY ? ERASE_LINE + line.slice(0, (this.#output.columns || 80) - 1) : `${line}\n`);
  }
}
