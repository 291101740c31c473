import type { Command } from 'commander';
import type { RoleName } from '../serve.ts';

const COMMANDS: Record<string, { description: string; roles: RoleName[] }> = {
  start: {
    description: 'run the bot, a worker and the dashboard together; without a token, all but the bot',
    roles: ['bot', 'worker', 'dashboard'],
  },
  bot: { description: 'run only the bot, which queues messages and answers commands', roles: ['bot'] },
  worker: {
    description: 'run only a worker, which analyses, logs and delivers; run as many as you like',
    roles: ['worker'],
  },
  dashboard: { description: 'run only the dashboard', roles: ['dashboard'] },
};

export function registerServe(program: Command): void {
  for (const [name, { description, roles }] of Object.entries(COMMANDS)) {
    program
      .command(name)
      .description(description)
      .action(async () => (await import('../serve.ts')).serve(roles));
  }
}
