import { once } from 'node:events';
import { createServer } from 'node:net';
import { waitFor } from '../../../e2e/support/wait';
import { MqttSource } from './mqtt-source';

const CONNACK = Buffer.of(0x20, 2, 0, 0);
const stops = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

async function listenTo(onSocket, urlOf) {
  const server = createServer((socket) => onSocket(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const reasons = [];
  const source = new MqttSource(
    { url: urlOf(server.address().port) },
    { station: 'ns' },
    { topics: ['+/device/+'], readerFor: () => undefined },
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
