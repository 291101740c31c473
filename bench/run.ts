import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { Argument, Command } from 'commander';
import type { Benchmark, BenchOptions, Measurement } from './support/benchmark.ts';

const SUFFIX = '.bench.ts';
const NAMES = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

function formatNumber(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value >= 100 ? 0 : value >= 10 ? 1 : 2 });
}

/** Prints a line, and says whether the target was met. */
function report({ name, value, unit, atLeast, atMost }: Measurement): boolean {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound = atLeast ?? atMost;
  const target =
    bound === undefined
      ? ''
      : `${met ? 'meets' : 'MISSES'} ${atLeast === undefined ? '≤' : '≥'} ${formatNumber(bound)}`;
  console.log(`  ${name.padEnd(60)}${formatNumber(value).padStart(10)} ${unit.padEnd(12)}${target}`.trimEnd());
  return met;
}

async function runHere(name: string, options: BenchOptions): Promise<void> {
  const benchmark: Benchmark = (await import(`./${name}${SUFFIX}`)).default;
  console.log(name);
  for await (const measurement of benchmark(options)) if (!report(measurement)) process.exitCode = 1;
}

/** Each has a process of its own, so that none inherits another's heap or warm code. */
function runApart(names: readonly string[], { data, quick }: BenchOptions): void {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  const flags = [...(data ? ['--data', data] : []), ...(quick ? ['--quick'] : [])];
  for (const name of names) {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), name, ...flags];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}

register('./support/use-build.js', import.meta.url);
const { runScript } = await import('../src/training/arguments.ts');

const script = new Command('npm run bench --')
  .description('Measures speed and memory, and fails if a target is missed.')
  .addArgument(new Argument('[names...]', 'the benchmarks to run; default: all').choices(NAMES))
  .option('--data <folder>', 'a folder with messages.tsv (source, label, text); default: a few built-in messages')
  .option('--quick', 'use small sizes, to try a change', false)
  .action((names: string[], options: BenchOptions) =>
    names.length === 1 ? runHere(names[0], options) : runApart(names.length > 0 ? names : NAMES, options),
  );

await runScript(script);
