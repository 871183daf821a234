import { once } from 'node:events';
import { createServer } from 'node:net';
import { GpsReceiver } from './gps-receiver';

test('a port that goes silent without closing is opened again', async () => {
  const server = createServer((socket) => socket.resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const first = once(server, 'connection');
  const port = `tcp://127.0.0.1:${server.address().port}`;
  const receiver = await GpsReceiver.open({ port, baud: 9600, maxHdop: 5, reopenAfterMs: 1 });
  try {
    const [silent] = await first;
    await Promise.all([once(silent, 'close'), once(server, 'connection')]);
    expect(silent.destroyed).toBe(true);
  } finally {
    await receiver.close();
    server.close();
  }
});
