import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UserError } from '@remora/core/user-error';
import { GrafanaApi } from './api';

async function withServer<Result>(
  listener: RequestListener,
  timeout: number,
  use: (api: GrafanaApi) => Promise<Result>,
) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/grafana/`;
  try {
    return await use(new GrafanaApi({ url, username: 'admin', password: 'sëcret', timeout }));
  } finally {
    server.close().closeAllConnections();
  }
}

test('a call keeps the sub-path and names its organisation', async () => {
  const echo: RequestListener = ({ url, headers }, response) =>
    response.end(JSON.stringify([url, headers['x-grafana-org-id']]));
  expect(await withServer(echo, 60_000, (api) => api.inOrganisation(7).find('/org'))).toEqual([
    '/grafana/api/org',
    '7',
  ]);
});

test.each<[RegExp, RequestListener]>([
  [/HTTP 401. Check grafana.username and password/, (_, response) => response.writeHead(401).end('{}')],
  [/HTTP 409. Name taken/, (_, response) => response.writeHead(409).end('{"message":"Name taken"}')],
  [/HTTP 502.*check grafana.url/, (_, response) => response.writeHead(502).end('<h1>Bad Gateway</h1>')],
  [/HTTP 200.*check grafana.url/, (_, response) => response.end('<h1>Sign in</h1>')],
  [/HTTP 302/, (_, response) => response.writeHead(302, { location: '/login' }).end()],
  [/cannot be reached/, (request) => request.socket.destroy()],
  [/no answer within 0.1 s/, () => undefined],
])('a failure says %s', async (message, listener) => {
  const timeout = message.source.includes('no answer') ? 100 : 60_000;
  const error = await withServer(listener, timeout, (api) => api.call('POST', '/orgs', {}).catch((thrown) => thrown));
  expect(error).toBeInstanceOf(UserError);
  expect(error).toHaveProperty('message', expect.stringMatching(message));
});
