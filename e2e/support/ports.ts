import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** A free loopback port. Zabbix takes none above 32767, which also keeps clear of the kernel's outgoing ports. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(11_000, 32_000);
    const server = createServer();
    const isFree = await new Promise<boolean>((resolve) => {
      server.once('error', () => resolve(false)).listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
    });
    if (isFree) return port;
  }
}
