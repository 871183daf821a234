import { once } from 'node:events';
import { request, type RequestOptions } from 'node:http';
import { createServer, Server } from 'node:net';
import { freePort } from '../../../e2e/support/ports';
import { waitFor } from '../../../e2e/support/wait';
import { checkWebhook } from './check-webhook';
import { rateLimit } from './rate-limit';
import { webhookSchema } from './settings';
import { WebhookSource } from './webhook-source';

const SECRET = 'sixteen-or-more-characters';
let source: WebhookSource | undefined;
afterEach(() => source?.stop());

async function start(more = {}, stored = () => Promise.resolve()) {
  const settings = webhookSchema.parse({ port: await freePort(), secret: SECRET, ...more });
  const [messages, refused, connections] = [[], [], []];
  const read = (message) => (message.payload === 'bad' ? 'malformed' : (messages.push(message), 'read'));
  source = new WebhookSource(settings, { station: 'net', stored, warn: () => undefined }, () => ({ read }));
  source.start({
    connection: (_, up, reason) => connections.push(reason ?? up),
    ignored: (_, why) => refused.push(why),
  } as never);
  await waitFor('the port', () => connections.length);

  /** With a list, the body is sent in chunks and has no stated length. */
  async function call(body: string | string[] = '{}', { headers, ...options }: RequestOptions = {}) {
    const sending = request({
      host: '127.0.0.1',
      port: settings.port,
      method: 'POST',
      agent: false,
      ...options,
      headers: { authorization: `Bearer ${SECRET}`, ...headers },
    });
    for (const chunk of Array.isArray(body) ? body : []) sending.write(chunk);
    const [response] = await once(sending.end(Array.isArray(body) ? undefined : body), 'response');
    return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') };
  }
  return { settings, messages, refused, connections, call };
}

test('it listens on loopback unless told otherwise', async () => {
  const listen = jest.spyOn(Server.prototype, 'listen');
  await start();
  expect((listen.mock.contexts.at(-1) as Server).address()).toMatchObject({ address: '127.0.0.1' });
  await source.stop();
  await start({ host: '127.0.0.2' });
  expect((listen.mock.contexts.at(-1) as Server).address()).toMatchObject({ address: '127.0.0.2' });
  listen.mockRestore();
});

test('it needs the secret, as a bearer token or a password', async () => {
  const { call, messages, refused } = await start();
  const basic = (text: string) => `Basic ${Buffer.from(text).toString('base64')}`;
  const statusWith = async (authorization: string) => (await call('{}', { headers: { authorization } })).status;
  for (const wrong of ['', 'Bearer ', `Bearer ${SECRET}x`, SECRET, basic(`${SECRET}:`)])
    expect(await statusWith(wrong)).toBe(401);
  expect([messages, refused]).toEqual([[], Array(5).fill('wrong secret')]);
  for (const right of [`bearer ${SECRET}`, basic(`anyone:${SECRET}`)]) expect(await statusWith(right)).toBe(204);
});

test('it limits the size, whether or not that is stated', async () => {
  const { call, messages } = await start({ maxSize: '1kB' });
  expect(await call('1'.repeat(1001))).toMatchObject({ status: 413, text: expect.stringContaining('maxSize') });
  expect((await call(['1'.repeat(600), '1'.repeat(401)])).status).toBe(413);
  expect(messages).toEqual([]);
  expect((await call('1'.repeat(1000))).status).toBe(204);
});

test('it limits the rate, which calls without the secret do not use up', async () => {
  const now = jest.spyOn(performance, 'now').mockReturnValue(0);
  const { call, messages } = await start({ maxRate: 1 });
  for (let count = 0; count < 12; count++) await call('{}', { headers: { authorization: '' } });
  for (let count = 0; count < 10; count++) expect((await call()).status).toBe(204);
  expect(await call()).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
  now.mockReturnValue(1000);
  expect([(await call()).status, messages.length]).toEqual([204, 11]);
  now.mockRestore();
});

test('a quiet day earns a burst of ten seconds’ worth, and no more', () => {
  let nowMs = 0;
  const mayPass = rateLimit(5, () => nowMs);
  nowMs = 86_400_000;
  expect(Array.from({ length: 100 }, mayPass).filter(Boolean)).toHaveLength(50);
});

test('it answers only once the message is stored, with no body, and also while it stops', async () => {
  let store: () => void;
  const { call, messages } = await start({}, () => new Promise((resolve) => (store = resolve)));
  const answered = jest.fn();
  const calling = call().finally(answered);
  await waitFor('the message', () => messages.length);
  // A later call is answered first.
  expect((await call('bad')).status).toBe(400);
  expect(answered).not.toHaveBeenCalled();
  const stopping = source.stop();
  store();
  expect(await calling).toMatchObject({ status: 204, text: '' });
  await stopping;
});

test('a message that the disk refuses is to be sent again', async () => {
  const { call } = await start({}, () => Promise.reject(new Error('full')));
  expect(await call()).toMatchObject({ status: 503, headers: { 'retry-after': '10' } });
});

test('a query and a form are read like JSON, whatever JSON is called', async () => {
  const { call, messages } = await start();
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  await call('', { method: 'GET', path: '/up/7?device=1A&rssi=-1%32' });
  await call('device=1A', { headers });
  await call('\ufeff{"device":"1A"}', { headers });
  expect(messages).toEqual([
    { topic: '/up/7', payload: { device: '1A', rssi: '-12' }, mayBeLate: true },
    { topic: '/', payload: { device: '1A' }, mayBeLate: true },
    { topic: '/', payload: '{"device":"1A"}', mayBeLate: true },
  ]);
});

test('a caller that hangs up halfway leaves nothing, and does no harm', async () => {
  const { call, messages, settings } = await start();
  const headers = { authorization: `Bearer ${SECRET}`, 'content-length': 50, expect: '100-continue' };
  const half = request({ host: '127.0.0.1', port: settings.port, method: 'POST', agent: false, headers }).on(
    'error',
    () => undefined,
  );
  await once(half, 'continue');
  half.write('{"a":', () => half.destroy());
  await new Promise((resolve) => half.on('close', resolve));
  expect([(await call()).status, messages.length]).toEqual([204, 1]);
});

test('a port that is taken is reported, and opened once it is free; the doctor sees each state', async () => {
  const port = await freePort();
  const other = createServer();
  await once(other.listen(port, '127.0.0.1'), 'listening');
  const { connections, settings, messages } = await start({ port });
  expect(connections[0]).toMatch(/another program or station has that port/);
  expect(await checkWebhook(settings, false)).toEqual([['fail', `${connections[0]}.`]]);
  other.close();
  await waitFor('the port', () => connections.includes(true));
  expect(await checkWebhook(settings, true)).toEqual([['ok', expect.stringContaining('takes the secret')]]);
  expect(await checkWebhook({ ...settings, secret: 'another' }, true)).toEqual([
    ['fail', expect.stringContaining('401')],
  ]);
  await source.stop();
  expect([await checkWebhook(settings, false), messages]).toEqual([[['ok', expect.stringContaining('is free')]], []]);
});
