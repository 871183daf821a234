import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { checkBroker } from './check-broker';

test("a token in the broker's URL is not shown", async () => {
  const server = createServer((_, response) => response.writeHead(403).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}/mqtt`;
  try {
    expect(await checkBroker({ url: `${url}?token=secret` }, ['#'])).toEqual([
      ['fail', expect.stringContaining(`${url}: `)],
    ]);
  } finally {
    server.close().closeAllConnections();
  }
});
