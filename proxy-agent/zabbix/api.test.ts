import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { ZabbixApi } from './api';

type Call = { method: string; params: Record<string, string>; auth?: string };

let server: Server;
afterEach(() => server.close().closeAllConnections());

/** A stand-in that holds clients to each version's published rules for logging in and carrying the token. */
async function serveApi(version: string) {
  const zabbix = {
    version,
    url: '',
    logins: 0,
    valid: new Set(['token']),
    result: ['host'] as unknown,
    fault: undefined as ((response: ServerResponse) => void) | undefined,
  };
  const refuse = (data: string) => ({ error: { code: -32602, message: 'Invalid params.', data } });

  function answer(call: Call, bearer?: string) {
    const release = parseFloat(zabbix.version);
    if (release >= 7.2 && 'auth' in call) return refuse('Invalid parameter "/": unexpected parameter "auth".');
    const secret = (release >= 6.4 ? bearer : undefined) ?? call.auth;
    const isOpen = ['apiinfo.version', 'user.login'].includes(call.method);
    if (isOpen && secret) return refuse(`The "${call.method}" method must be called without the "auth" parameter.`);
    if (call.method === 'apiinfo.version') return { result: zabbix.version };
    if (call.method === 'user.login') {
      const session = `session${++zabbix.logins}`;
      const isRight = call.params.username === 'Admin' && call.params.password === 'right';
      if (isRight) zabbix.valid.add(session);
      return isRight
        ? { result: session }
        : refuse('Incorrect user name or password or account is temporarily blocked.');
    }
    if (!secret || !zabbix.valid.has(secret)) return refuse('Session terminated, re-login, please.');
    if (call.method === 'user.logout') return { result: zabbix.valid.delete(secret) };
    return call.method === 'host.get' ? { result: zabbix.result } : refuse('No permissions to call it.');
  }

  server = createServer(async (request, response) => {
    const call = (await json(request)) as Call;
    if (zabbix.fault) return zabbix.fault(response);
    if (request.url !== '/zabbix/api_jsonrpc.php') return response.writeHead(404).end();
    const reply = answer(call, request.headers.authorization?.replace('Bearer ', ''));
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ jsonrpc: '2.0', ...reply }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  zabbix.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/zabbix`;
  return zabbix;
}

describe.each(['6.0.14', '6.2.9', '6.4.21', '7.0.19', '7.2.13', '7.4.3'])('Zabbix %s', (version) => {
  it('takes a token', async () => {
    const api = new ZabbixApi({ url: (await serveApi(version)).url, token: 'token' });
    expect(await api.call('host.get')).toEqual(['host']);
    expect((await api.version()).atLeast(6, 4)).toBe(parseFloat(version) >= 6.4);
  });

  it('logs in once for calls at the same time, again when the session ends, and out at the end', async () => {
    const zabbix = await serveApi(version);
    const api = new ZabbixApi({ url: zabbix.url, username: 'Admin', password: 'right' });
    const callTwice = () => Promise.all([api.call('host.get'), api.call('host.get')]);
    await callTwice();
    zabbix.valid.clear();
    expect(await callTwice()).toEqual([['host'], ['host']]);
    await api.close();
    expect([zabbix.logins, zabbix.valid.size]).toEqual([2, 0]);
  });
});

it('follows an upgrade of Zabbix while it runs', async () => {
  const zabbix = await serveApi('7.0.19');
  const api = new ZabbixApi({ url: zabbix.url, token: 'token' });
  await api.call('host.get');
  zabbix.version = '7.4.3';
  expect(await api.call('host.get')).toEqual(['host']);
});

it.each<[string, (response: ServerResponse) => void, RegExp]>([
  ['a 502 page', (response) => response.writeHead(502).end('<html>Bad Gateway</html>'), /HTTP 502/],
  ['an empty 412', (response) => response.writeHead(412).end(), /HTTP 412/],
  ['a login page', (response) => response.end('<html>Sign in</html>'), /not JSON-RPC/],
  ['JSON of another shape', (response) => response.end('null'), /not JSON-RPC/],
  ['a redirect', (response) => response.writeHead(301, { location: '/new' }).end(), /points to \/new/],
  ['a reply cut off', (response) => response.write('{"result":', () => response.destroy()), /cut off/],
  ['a dropped connection', (response) => response.destroy(), /hang up/],
])('survives %s, and works afterwards', async (_, fault, message) => {
  const zabbix = await serveApi('7.0.19');
  const api = new ZabbixApi({ url: zabbix.url, token: 'token' });
  zabbix.fault = fault;
  await expect(api.call('host.get')).rejects.toMatchObject({
    kind: 'unreachable',
    message: expect.stringMatching(message),
  });
  zabbix.fault = undefined;
  expect(await api.call('host.get')).toEqual(['host']);
});

it.each<[string, (response: ServerResponse) => void]>([
  ['before', () => undefined],
  ['within', (response) => response.write('{"result":')],
])('gives up on a hang %s the reply', async (_, fault) => {
  const zabbix = Object.assign(await serveApi('7.0.19'), { fault });
  const api = new ZabbixApi({ url: zabbix.url, token: 'token', timeout: 100 });
  await expect(api.call('host.get')).rejects.toThrow(/no answer within 0.1 s/);
});

it('tries a wrong password once, and keeps it out of the message', async () => {
  const zabbix = await serveApi('7.0.19');
  const call = new ZabbixApi({ url: zabbix.url, username: 'Admin', password: 'mistyped' }).call('host.get');
  await expect(call).rejects.toMatchObject({ kind: 'auth', message: expect.not.stringContaining('mistyped') });
  expect(zabbix.logins).toBe(1);
});

it('passes on a refusal, and a result that is falsy', async () => {
  const zabbix = Object.assign(await serveApi('7.0.19'), { result: 0 });
  const api = new ZabbixApi({ url: zabbix.url, token: 'token' });
  await expect(api.call('sla.create')).rejects.toMatchObject({
    kind: 'forbidden',
    message: 'Zabbix refused sla.create: No permissions to call it.',
  });
  expect(await api.call('host.get')).toBe(0);
});

it('refuses a Zabbix before 6.0', async () => {
  const api = new ZabbixApi({ url: (await serveApi('5.0.47')).url, token: 'token' });
  await expect(api.call('host.get')).rejects.toThrow(/6.0 or later; this is 5.0.47/);
});
