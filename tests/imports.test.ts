import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';

const GROUND = ['user-error', 'observability', 'settings'];
const SHARED = [...GROUND, 'pipeline', 'models', 'files', 'store', 'queue', 'discord', 'moderation', 'role'];

/** What each folder of src/ may import besides itself. A "type" before a name allows only `import type`. */
const MAY_IMPORT: Record<string, string[]> = {
  pipeline: [],
  'user-error': [],
  observability: [],
  settings: ['user-error'],
  models: ['pipeline', 'user-error'],
  index: ['pipeline', 'models'],
  training: ['pipeline', 'models', 'user-error'],
  files: ['pipeline', 'user-error', 'type store', 'type queue'],
  store: [...GROUND, 'type pipeline'],
  queue: [...GROUND, 'pipeline', 'store'],
  role: ['type observability', 'type settings', 'type pipeline', 'type store', 'type queue'],
  discord: [...GROUND, 'pipeline', 'store', 'type role'],
  moderation: [...GROUND, 'pipeline', 'files', 'store', 'queue', 'discord', 'type role'],
  bot: SHARED,
  workers: SHARED,
  dashboard: SHARED,
  cli: [...SHARED, 'bot', 'workers', 'dashboard'],
};

const IMPORT = /^(?:import|export)( type)? (?:[^;'=]*? from )?'([^']+)'|\bimport\('([^']+)'\)/gm;

const folderOf = (path: string) => path.split(/[/.]/)[0];

function breaches(file: string, source: string): string[] {
  const folder = folderOf(file);
  if (!(folder in MAY_IMPORT)) return [`${folder} has no row in the table`];
  return [...source.matchAll(IMPORT)].flatMap(([, typeOnly, stated, dynamic]) => {
    const specifier = stated ?? dynamic;
    const target = specifier.startsWith('.') ? folderOf(posix.join(posix.dirname(file), specifier)) : undefined;
    // The pipeline is pure: it has no packages and none of Node's modules.
    const allowed =
      target === undefined
        ? folder !== 'pipeline'
        : [folder, ...MAY_IMPORT[folder]].some((name) => name === target || (typeOnly && name === `type ${target}`));
    return allowed ? [] : `${file} imports ${specifier}`;
  });
}

it('imports point one way', () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
  expect(files.length).toBeGreaterThan(0);
  expect(files.flatMap((file) => breaches(file.replaceAll('\\', '/'), readFileSync(`src/${file}`, 'utf8')))).toEqual(
    [],
  );
});

it.each([
  ['bot/a.ts', "import {\n  b,\n} from '../workers/b.ts';"],
  ['workers/a/b.ts', "const c = await import('../../dashboard/c.ts');"],
  ['store/a.ts', "export { b } from '../pipeline/b.ts';"],
  ['pipeline/a.ts', "import 'node:fs';"],
  ['pipeline/a.ts', "import type { B } from '../user-error.ts';"],
  ['queue/a.ts', "import '../../tests/b.ts';"],
  ['utilities/a.ts', ''],
])('catches %s with %j', (file, source) => {
  expect(breaches(file, source)).toHaveLength(1);
});
