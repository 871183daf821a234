import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { Aedes } from 'aedes';

export interface Broker {
  url: string;
  publish(topic: string, payload: object): void;
  /** While it is away, it drops every connection. */
  setAway(isAway: boolean): void;
  close(): Promise<void>;
}

/** An MQTT broker inside this process, on a free loopback port. */
export async function startBroker(): Promise<Broker> {
  const aedes = await Aedes.createBroker();
  const sockets = new Set<Socket>();
  let isAway = false;
  const server = createServer((socket) => {
    if (isAway) return void socket.destroy();
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    aedes.handle(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `mqtt://127.0.0.1:${(server.address() as AddressInfo).port}`,
    publish(topic, payload) {
      // As ChirpStack's gateways do, so that a new subscriber learns who is online.
      const retain = topic.endsWith('/state/conn');
      aedes.publish({ cmd: 'publish', topic, payload: JSON.stringify(payload), qos: 0, dup: false, retain }, () => {});
    },
    setAway(away) {
      isAway = away;
      if (away) for (const socket of sockets) socket.destroy();
    },
    async close() {
      await new Promise<void>((resolve) => aedes.close(resolve));
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
