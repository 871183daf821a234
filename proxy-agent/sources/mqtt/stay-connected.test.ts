import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { connect } from 'mqtt';
import { stayConnectedWhileReading } from './stay-connected';

const CONNACK = Buffer.of(0x20, 2, 0, 0);
const PUBLISH = Buffer.of(0x30, 3, 0, 1, 0x74);
const PINGREQ = 0xc0;
/** Over three keep-alive periods. */
const MESSAGES = 70;

test('a broker whose messages come, and whose pings go unanswered, is left only when the messages stop', async () => {
  let [sent, pings, received] = [0, 0, 0];
  const broker = createServer((socket) => {
    socket.on('data', (bytes) => (pings += Number(bytes[0] === PINGREQ))).on('error', () => undefined);
    socket.write(CONNACK);
    const timer = setInterval(() => sent++ < MESSAGES && socket.write(PUBLISH), 100);
    socket.on('close', () => clearInterval(timer));
  });
  await once(broker.listen(0, '127.0.0.1'), 'listening');
  const client = connect({ host: '127.0.0.1', port: (broker.address() as AddressInfo).port, keepalive: 2 });
  stayConnectedWhileReading(client);
  client.on('message', () => received++);
  const error = await new Promise((resolve) => client.once('error', resolve));
  await client.endAsync(true);
  await new Promise((resolve) => broker.close(resolve));
  expect(String(error)).toMatch(/keepalive/i);
  expect(received).toBe(MESSAGES);
  expect(pings).toBeGreaterThan(3);
});
