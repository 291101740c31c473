// A module hook that sends imports of src/ to dist/. tsx wraps every closure to keep its name, which slows hot code,
// and the figures should be those of what ships.

const SOURCE = new URL('../../src/', import.meta.url).href;
const BUILD = new URL('../../dist/', import.meta.url).href;

export async function resolve(specifier, context, nextResolve) {
  const resolved = await nextResolve(specifier, context);
  if (!resolved.url.startsWith(SOURCE)) return resolved;
  return { url: resolved.url.replace(SOURCE, BUILD).replace(/\.ts$/, '.js'), format: 'module' };
}
