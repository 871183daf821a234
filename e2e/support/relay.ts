import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from './ports';

/** A link to a loopback port, which a test can cut. */
export async function startRelay(farPort: number) {
  const port = await freePort();
  const sockets = new Set<Socket>();
  let hangsUp = false;
  const server = createServer((near) => {
    if (hangsUp) return void near.destroy();
    const far = connect(farPort, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.on('close', () => sockets.delete(from)).on('error', () => to.destroy()));
      from.pipe(to);
    }
  });
  const relay = {
    address: `127.0.0.1:${port}`,
    async mend() {
      hangsUp = false;
      if (!server.listening) await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    /** Connections are refused. */
    cut() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
    /** Connections are accepted and closed, as by a tunnel or a load balancer that has lost its far side. */
    cutFarSide: () => void (hangsUp = true),
  };
  await relay.mend();
  return relay;
}
