import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnRasid } from '../tests/support/cli.ts';
import { CSV_HEADER, exportedJson, exportedMessage, exportedRow } from '../tests/support/exporter.ts';
import type { BenchOptions, Measurement } from './support/benchmark.ts';
import { readMessages } from './support/messages.ts';
import { notLogged, startServices } from './support/services.ts';

type Message = ReturnType<typeof exportedMessage>;

const [JSON_START, JSON_END] = exportedJson([]).split('[]');
const FORMATS: Record<string, { start: string; entry(message: Message): string; between: string; end: string }> = {
  json: {
    start: `${JSON_START}[`,
    entry: (message) => JSON.stringify(message, null, 2),
    between: ',\n',
    end: `]${JSON_END}`,
  },
  csv: { start: `${CSV_HEADER}\r\n`, entry: exportedRow, between: '', end: '' },
  txt: { start: '', entry: ({ content }) => `${content}\n`, between: '', end: '' },
};
const REPORT_PEAK = `--import=data:text/javascript,${encodeURIComponent(
  "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))",
)}`;

function* fileOf(format: string, texts: readonly string[], first: number, count: number): Generator<string> {
  const { start, entry, between, end } = FORMATS[format];
  yield start;
  for (let serial = first; serial < first + count; serial++) {
    yield (serial > first ? between : '') + entry(exportedMessage(serial, texts[serial % texts.length]));
  }
  yield end;
}

async function peakMegabytes(args: string[], env: Record<string, string>): Promise<number> {
  const { code, stderr } = await spawnRasid(args, { ...env, NODE_OPTIONS: REPORT_PEAK }, { built: true }).exited;
  if (code !== 0) throw new Error(`rasid ${args[0]} failed: ${stderr}`);
  return Number(/^peak (\d+)/m.exec(stderr)?.[1]) / 1000;
}

function* compared(name: string, sizes: number[], peaks: number[]): Generator<Measurement> {
  for (const [index, size] of sizes.entries()) {
    yield { name: `${name}, ${size.toLocaleString('en')} messages`, value: peaks[index], unit: 'MB' };
  }
  yield { name: '  the second over the first', value: peaks[1] / peaks[0], unit: '×', atMost: 1.15 };
}

/** The peak resident memory of real `rasid import` and `rasid export` processes, beside a `rasid worker`. */
export default async function* benchmarkImport({ data, quick }: BenchOptions): AsyncIterable<Measurement> {
  const { all } = readMessages(data);
  const sizes = quick ? [5000, 50_000] : [30_000, 300_000];
  const folder = mkdtempSync(join(tmpdir(), 'rasid-bench-'));
  const { db, env, close } = await startServices('redis');
  const worker = spawnRasid(['worker'], { ...env, RASID_PORT: '0' }, { built: true });
  try {
    await worker.waitFor();
    let sent = 0;
    for (const format of Object.keys(FORMATS)) {
      const peaks: number[] = [];
      let seconds = 0;
      for (const size of sizes) {
        const path = join(folder, `${format}-${size}.${format}`);
        await writeFile(path, fileOf(format, all, sent, size));
        sent += size;
        const started = performance.now();
        peaks.push(await peakMegabytes(['import', path], env));
        seconds = (performance.now() - started) / 1000;
      }
      yield* compared(`import of ${format}`, sizes, peaks);
      yield { name: '  rate of the second', value: sizes[1] / seconds, unit: 'messages/s' };
    }
    yield await notLogged(db, sent);

    const peaks: number[] = [];
    for (const size of sizes) {
      peaks.push(await peakMegabytes(['export', '--channel', `csv-${size}`, '--output', join(folder, 'out.csv')], env));
    }
    yield* compared('export', sizes, peaks);
  } finally {
    await worker.stop();
    await close();
    rmSync(folder, { recursive: true });
  }
}
