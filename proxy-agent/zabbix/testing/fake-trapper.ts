import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { decodeFrame, encodeFrame } from '../frame';
import type { Item, TrapperValue } from '../trapper-value';

/** Hands each whole request to `answer`, on loopback. */
export async function serveRequests(answer: (request: { data: TrapperValue[] }, socket: Socket) => void) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    let bytes = Buffer.alloc(0);
    sockets.add(socket.on('close', () => sockets.delete(socket)).on('error', () => undefined));
    socket.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      const body = decodeFrame(bytes, 1e8);
      if (body !== undefined) answer(JSON.parse(body), socket);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

export const countsReply = (processed: number, total: number) => ({
  response: 'success',
  info: `processed: ${processed}; failed: ${total - processed}; total: ${total}; seconds spent: 0.000055`,
});

/** A trapper that fails on cue. Like Zabbix 7 it has no sender sessions, and redirects by the first row's host. */
export async function startFakeTrapper() {
  const fake = {
    stored: [] as TrapperValue[],
    requests: 0,
    duplicates: 0,
    isDown: false,
    failuresToCome: 0,
    takes: (() => true) as (row: Item & { value?: string }) => boolean,
    redirectOf: (() => undefined) as (host: string) => object | undefined,
    valuesOf: (host: string) => fake.stored.filter((row) => row.host === host).map((row) => row.value),
  };
  const idOf = ({ host, key, clock, ns }: TrapperValue) => `${host} ${key} ${clock} ${ns}`;

  function reply(data: TrapperValue[]) {
    const redirect = fake.redirectOf(data[0].host);
    if (redirect) return { response: 'failed', redirect: { revision: 1, ...redirect } };
    const taken = data.filter((row) => fake.takes(row) && row.key !== '-' && !fake.redirectOf(row.host));
    const known = new Set(fake.stored.map(idOf));
    for (const row of taken.filter(({ value }) => value !== undefined)) {
      if (known.has(idOf(row))) fake.duplicates++;
      else fake.stored.push(row);
    }
    return countsReply(taken.length, data.length);
  }

  const server = await serveRequests(({ data }, socket) => {
    fake.requests++;
    if (fake.isDown || fake.failuresToCome-- > 0) socket.destroy();
    else socket.end(encodeFrame(JSON.stringify(reply(data)), false));
  });
  return Object.assign(fake, server);
}
