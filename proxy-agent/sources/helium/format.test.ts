import { hearing, NOW_MS, WEBHOOK } from '../discovery/testing/hearing';
import { radioOfMessage, timeOfMessage } from '../logged-messages';

const listen = () => hearing({ helium: { webhook: WEBHOOK } });
const hotspot = (name: string, more = {}) => ({
  id: `11${name}`,
  name,
  frequency: 867.2999877929688,
  spreading: 'SF9BW125',
  status: 'success',
  ...more,
});
const UPLINK = {
  type: 'uplink',
  dev_eui: 'A81758FFFE000001',
  devaddr: '07000048',
  name: 'Tower 1',
  fcnt: 19,
  payload: 'AQIDBAUGBw==',
  reported_at: NOW_MS - 1500,
  metadata: { adr_allowed: false, multi_buy: 3 },
  decoded: { status: 'success', payload: { temperature: 21.5, latitude: 45.18, longitude: 5.73 } },
  hotspots: [
    hotspot('tall-red-owl', { rssi: -115, snr: -10, lat: 45.2, long: 5.7 }),
    hotspot('calm-blue-eel', { rssi: -80, snr: 9, lat: 'unknown', long: 'unknown' }),
  ],
};

test('an uplink gives its counter, modulation, hotspots and decoded fields', () => {
  const outcome = listen().hear(UPLINK);
  expect(outcome).toMatchObject({
    node: 'Tower-1',
    counter: 19,
    session: '07000048',
    sentMs: NOW_MS - 1500,
    spreadingFactor: 9,
    frequencyHz: 867_300_000,
    airtimeMs: 185.344,
    adr: false,
    position: { lat: 45.18, lon: 5.73 },
    receptions: [
      {
        station: 'tall-red-owl',
        upDbm: -115,
        signalDbm: -125.41,
        snrDb: -10,
        stationPosition: { lat: 45.2, lon: 5.7 },
      },
      { station: 'calm-blue-eel', upDbm: -80, stationPosition: undefined },
    ],
  });
  expect(outcome.readings).toEqual({ temperature: 21.5 });
});

test('older messages have no type, and their time in seconds', () => {
  const payload = { ...UPLINK, type: undefined, reported_at: NOW_MS / 1000 - 2 };
  expect(listen().hear(payload)).toMatchObject({ kind: 'received', sentMs: NOW_MS - 2000 });
  expect([radioOfMessage({ payload }), timeOfMessage({ payload })]).toEqual(['helium', NOW_MS - 2000]);
});

test('a join is no frame, though it has a counter', () => {
  expect(listen().hear({ ...UPLINK, type: 'join', fcnt: 0 })).toMatchObject({ kind: 'news', joined: true });
});

test('a decoder that failed leaves the frame', () => {
  const outcome = listen().hear({ ...UPLINK, decoded: { status: 'error', error: 'ReferenceError' } });
  expect(outcome).toMatchObject({ counter: 19, readings: undefined });
});

test.each([
  [{ temperature: 21.5 }, 'JSON template'],
  [{ ...UPLINK, fcnt: undefined }, 'no fcnt'],
  [{ ...UPLINK, type: 'downlink_ack' }, 'other event'],
])('message %# is dropped, with the cause', (event, cause) => {
  const { hear, dropped } = listen();
  expect([hear(event), dropped]).toEqual([undefined, [expect.stringContaining(cause)]]);
});
