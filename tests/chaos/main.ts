import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { hasRedis } from '../support/redis-server.ts';
import { runChaos } from './chaos.ts';

const BACKENDS = ['redis', 'postgres'];

function count(value: string) {
  if (!/^[1-9]\d{0,6}$/.test(value)) throw new InvalidArgumentError('Give a whole number from 1 to 9999999.');
  return Number(value);
}

const command = new Command('npm run chaos --')
  .description('Send numbered messages through a bot and two workers while everything around them fails.')
  .addOption(new Option('--backend <name>', 'where the queue lives (default: each in turn)').choices(BACKENDS))
  .option('--messages <count>', 'how many are sent', count, 10_000)
  .option('--repeats <count>', 'how often each kind of fault strikes', count, 3)
  .option('--seed <number>', 'fixes the messages and the order of the faults', count, 1)
  .parse();
const options = command.opts();
const backends = options.backend ? [options.backend] : BACKENDS;
if (backends.includes('redis') && !hasRedis) {
  command.error('redis-server is not installed; install it, or give --backend postgres.');
}
// The servers and processes are stopped by their exit hooks, which a signal alone would skip.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

for (const backend of backends) {
  console.log(`Queue in ${backend}, seed ${options.seed}`);
  const onProgress = (line: string) => console.log(`  ${line}`);
  const { problems, figures, output } = await runChaos({ ...options, backend, onProgress });
  for (const [name, value] of Object.entries(figures)) console.log(`${String(value).padStart(8)} ${name}`);
  if (problems.length === 0) {
    console.log('Passed: each message was logged once, and each hit was alerted once.\n');
    continue;
  }
  const path = join(mkdtempSync(join(tmpdir(), 'rasid-chaos-output-')), 'processes.log');
  writeFileSync(path, output);
  console.log(`Failed:\n  ${problems.join('\n  ')}\nThe processes' output is in ${path}.\n`);
  process.exitCode = 1;
}
