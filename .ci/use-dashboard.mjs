// Follows the operator's link, loads the page, and sends a message through the queue, as a browser would.
// usage: node .ci/use-dashboard.mjs LINK
import assert from 'node:assert/strict';

const link = new URL(process.argv[2]);
let cookie = '';

async function request(path, body) {
  const options = body && { method: 'POST', body: JSON.stringify(body) };
  const response = await fetch(new URL(path, link), {
    ...options,
    headers: { cookie, 'content-type': 'application/json' },
  });
  assert(response.ok, `${path} answered ${response.status}`);
  return response;
}

await request('/readyz');
const session = await request('/api/v1/session', { secret: link.hash.slice(1) });
[cookie] = session.headers.get('set-cookie').split(';');

const page = await (await request('/')).text();
const assets = page.match(/\/assets\/[\w.-]+/g) ?? [];
assert(
  assets.some((path) => path.endsWith('.js')),
  'the page has no script',
);
for (const path of [...assets, '/queues']) await (await request(path)).arrayBuffer();

await request('/api/v1/servers/0/keywords', { text: 'سرق' });
const { analysis, matches } = await (
  await request('/api/v1/servers/0/playground', { text: 'hedha sra9 flousi' })
).json();
assert.match(analysis.normalized, /فلوسي/);
assert.deepEqual(
  matches.map(({ text }) => text),
  ['sra9'],
);
