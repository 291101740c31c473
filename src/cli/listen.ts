import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { errorCode } from '../observability/describe-error.ts';
import type { Settings } from '../settings/settings.ts';
import { UserError } from '../user-error.ts';

type Address = Pick<Settings, 'host' | 'port'>;

/** Words a failure to listen, and leaves any other error as it is. */
export function explainListening(error: unknown, { host, port }: Address): unknown {
  const { syscall = '' } = error as NodeJS.ErrnoException;
  if (!['listen', 'getaddrinfo'].includes(syscall)) return error;
  const code = errorCode(error);
  const message =
    code === 'EADDRINUSE'
      ? `Port ${port} is taken, perhaps by another Rasid; stop that program, or set RASID_PORT to a free port.`
      : code === 'EACCES'
        ? `This user may not listen on port ${port}; set RASID_PORT to 1024 or above.`
        : `Cannot listen on ${host} (${code}); set RASID_HOST to an address of this machine, such as 127.0.0.1.`;
  return new UserError(message, { cause: error });
}

export async function listen(server: Server, address: Address): Promise<void> {
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    throw explainListening(error, address);
  }
}

export async function listenOnFirstFreePort(server: Server, { host, port }: Address): Promise<void> {
  try {
    await listen(server, { host, port });
  } catch (error) {
    if (!(error instanceof Error) || errorCode(error.cause) !== 'EADDRINUSE') throw error;
    await listenOnFirstFreePort(server, { host, port: port + 1 });
  }
}

/** Fails on a taken port before anything slow has started. */
export async function checkPort(address: Address): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, address);
  await once(server.close(), 'close');
}
