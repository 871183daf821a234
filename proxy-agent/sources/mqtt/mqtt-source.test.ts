import { once } from 'node:events';
import { createServer } from 'node:net';
import { waitFor } from '../../../e2e/support/wait';
import { MqttSource } from './mqtt-source';

const CONNACK = Buffer.of(0x20, 2, 0, 0);
const stops = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

async function listenTo(onSocket, urlOf, { keepSession, stored, read, warn } = {}) {
  const server = createServer((socket) => onSocket(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const reasons = [];
  const source = new MqttSource(
    { url: urlOf(server.address().port), keepSession },
    { site: 's', station: 'ns', stored, warn },
    { topics: ['+/device/+'], readerFor: () => ({ read }) },
  );
  source.start({ connection: (_station, _connected, reason) => reasons.push(reason) });
  stops.push(
    () => source.stop(),
    () => server.close(),
  );
  return { source, reasons };
}

test('it stops although the broker never confirms a subscription', async () => {
  let broker;
  let isSubscribing = false;
  const accept = (socket) =>
    (broker = socket).once('data', () =>
      socket.on('data', (bytes) => (isSubscribing ||= bytes.includes('/device/'))).write(CONNACK),
    );
  const { source } = await listenTo(accept, (port) => `mqtt://127.0.0.1:${port}`);
  await waitFor('the subscription', () => isSubscribing);
  await source.stop();
  await waitFor('the connection to end', () => broker.destroyed);
});

test('a token in the URL stays out of the reason, which goes to the log and to Zabbix', async () => {
  const { reasons } = await listenTo(
    (socket) => socket.destroy(),
    (port) => `ws://127.0.0.1:${port}/mqtt?token=hush`,
  );
  const reason = await waitFor('the failure', () => reasons[0]);
  expect(reason).toMatch(/^The broker ws:\/\/127.0.0.1:\d+\/mqtt is away: /);
  expect(reason).not.toContain('hush');
});

test('a kept session acknowledges in order, and only what the disk has taken', async () => {
  const publish = (id) => Buffer.of(0x32, 6, 0, 1, 0x74, 0, id, id);
  const [heard, writes, warnings] = [[], [], []];
  let broker;
  let sent = Buffer.alloc(0);
  const acknowledged = () => [...sent.toString('hex').matchAll(/400200(..)/g)].map(([, id]) => Number(id));
  const accept = (socket) =>
    (broker = socket)
      .on('data', (bytes) => (sent = Buffer.concat([sent, bytes])))
      .once('data', () => socket.write(CONNACK));
  await listenTo(accept, (port) => `mqtt://127.0.0.1:${port}`, {
    keepSession: true,
    stored: () => new Promise((resolve, reject) => writes.push({ resolve, reject })),
    read: ({ payload }) => heard.push(payload[0]),
    warn: (message) => warnings.push(message),
  });
  await waitFor('the subscription', () => sent.includes('/device/'));
  expect(sent.toString()).toContain('remora.s.ns');

  broker.write(Buffer.concat([1, 2, 3].map(publish)));
  await waitFor('all three to be read', () => heard.length === 3);
  writes[0].reject(new Error('The disk is full.'));
  await waitFor('another try', () => writes[1]);
  expect(acknowledged()).toEqual([]);
  broker.write(publish(4));
  await waitFor('the fourth', () => heard.length === 4);
  writes[1].resolve();
  await waitFor('the acknowledgements', () => acknowledged().length > 0);
  expect([acknowledged(), warnings]).toEqual([[1, 2, 3], []]);

  writes[2].resolve();
  broker.write(Buffer.of(0x30, 4, 0, 1, 0x74, 5));
  await waitFor('the rest', () => acknowledged().length === 4 && warnings.length > 0);
  expect(warnings).toEqual([expect.stringContaining('QoS 0')]);
});
