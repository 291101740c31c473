import type { Role, RoleDeps } from '../role.ts';
import { startAnalyser } from './analyse/analyser.ts';
import { startExpirer } from './expire.ts';

/** Analyses and logs messages, expires old ones and, given a token, delivers to Discord. */
export async function startWorker(deps: RoleDeps): Promise<Role> {
  const parts: Role[] = [];
  if (deps.settings.discordToken) {
    const { startDeliverer } = await import('./deliver/deliverer.ts');
    parts.push(await startDeliverer(deps));
  }
  parts.push(await startExpirer(deps), await startAnalyser(deps));
  return {
    async stop(): Promise<void> {
      // The analyser goes first, since its last batch may wake the deliverer.
      for (const part of parts.toReversed()) await part.stop();
    },
  };
}
