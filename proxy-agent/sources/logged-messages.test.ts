import { parseConfig } from '../config/load';
import { Directory } from './discovery/directory';
import { MAX_MESSAGE_BYTES } from './discovery/message-reader';
import { radioOfMessage, readerOf, stationForLog, timeOfMessage } from './logged-messages';
import {
  chirpStackEvent,
  chirpStackTopic,
  chirpStackUplink,
  gatewayEui,
  thingsStackUplink,
} from './lorawan/testing/messages';

const OWN_MS = Date.parse('2025-03-01T10:00:00.123Z');
const HOUR_MS = 3_600_000;

/** Returns all that the listener is told of one message. */
function listen(station = stationForLog('lorawan', 'ns'), ...others) {
  const config = parseConfig({ site: 's', stations: [station, ...others] });
  const told = [];
  const reader = readerOf(config.stations[0], new Directory(config), {
    outcome: (outcome) => told.push(outcome),
    gateway: (news) => told.push(news),
    ignored: (_, reason) => told.push(`ignored: ${reason}`),
    malformed: (_, _detail, reason) => told.push(`malformed: ${reason}`),
  });
  return (message, timeMs = OWN_MS) => (reader.read(message, timeMs), told.splice(0));
}

const state = (gateway, state, isRetained = false) => ({
  topic: `eu868/gateway/${gatewayEui(gateway)}/state/conn`,
  payload: { gatewayId: gatewayEui(gateway), state },
  isRetained,
});

test('a message reads the same as bytes, as text and parsed, and tells its radio and time', () => {
  const event = chirpStackUplink(1, 5);
  for (const payload of [Buffer.from(JSON.stringify(event)), `\ufeff${JSON.stringify(event)}`, event]) {
    expect([radioOfMessage({ payload }), timeOfMessage({ payload })]).toEqual(['lorawan', OWN_MS]);
    expect(listen()({ payload })).toMatchObject([{ kind: 'received', node: 'meter-1', counter: 5 }]);
  }
  expect(radioOfMessage({ topic: 'home/lamp', payload: { on: true } })).toBeUndefined();
});

test.each([
  [{ payload: chirpStackUplink(1, 1), isRetained: true }, 'ignored: retained'],
  [{ payload: chirpStackUplink(2, 1) }, 'ignored: device over the limit'],
  [{ payload: { ...thingsStackUplink(), simulated: true } }, 'ignored: simulated'],
  [{ payload: chirpStackEvent(1, { acknowledged: true }) }, 'ignored: downlink'],
  [{ payload: chirpStackEvent(1, { integrationName: 'x' }) }, 'ignored: other event'],
  [{ topic: chirpStackTopic(1), payload: Buffer.alloc(0) }, 'ignored: empty'],
  [state(2, 'ONLINE'), 'ignored: gateway over the limit'],
  [{ topic: 'home/lamp', payload: '{"on":true}' }, 'malformed: unknown format'],
  [{ payload: '[1]' }, 'malformed: not a JSON object'],
  [{ payload: Buffer.of(0x0a, 0xff) }, 'malformed: not JSON'],
  [{ payload: Buffer.alloc(MAX_MESSAGE_BYTES + 1, ' ') }, 'malformed: too long'],
  [{ payload: chirpStackUplink(1, -1) }, 'malformed: bad frame counter'],
])('a message that is dropped is counted once, by its reason (%#)', (message, count) => {
  const hear = listen({ id: 'ns', lorawan: { url: 'mqtt://broker', maxDevices: 1, maxGateways: 1 } });
  hear({ payload: chirpStackUplink(1, 0) });
  expect(hear(message)).toEqual([count]);
});

test('a retained state holds, but does not bring back a gateway that is long gone', () => {
  const hear = listen(undefined, { id: 'roof', gateway: gatewayEui(1) });
  expect(hear(state(1, 'OFFLINE', true))).toMatchObject([{ station: 'roof', server: 'ns', online: false }]);
  expect(hear(state(2, 'OFFLINE', true))).toEqual(['ignored: gateway not watched']);
  expect(hear(state(3, 'ONLINE', true))).toMatchObject([{ station: `gw-${gatewayEui(3)}`, online: true }]);
});

test.each([
  ['on time', 300, false, OWN_MS],
  ['from a clock a little ahead', -2000, false, OWN_MS - 2000],
  ['from the future', -HOUR_MS, true, undefined],
  ['an hour old', HOUR_MS, false, undefined],
  ['an hour old, from a queue', HOUR_MS, true, OWN_MS],
])("a frame's own time: %s", (_, delayMs, mayBeLate, sentMs) => {
  expect(listen()({ payload: chirpStackUplink(1, 1), mayBeLate }, OWN_MS + delayMs)[0].sentMs).toBe(sentMs);
});
