import { hearing, NOW_MS, WEBHOOK } from '../discovery/testing/hearing';
import { radioOfMessage } from '../logged-messages';

const listen = () => hearing({ sigfox: { webhook: WEBHOOK } });
const CALLBACK = { device: '001d80c6', time: NOW_MS / 1000 - 30, seqNumber: 4095, data: '0412' };

test('an advanced callback gives each base station, and only the custom fields as readings', () => {
  const duplicates = [
    { bsId: '0CD2', rssi: -121, nbRep: 3 },
    { bsId: '3E5A', rssi: -138, snr: 8.5, nbRep: 1 },
  ];
  const callback = {
    ...CALLBACK,
    duplicates,
    linkQuality: 2,
    countryCode: 250,
    fixedLat: 43.54,
    fixedLng: 1.51,
    level: 4,
  };
  const outcome = listen().hear(callback);
  expect(outcome).toMatchObject({
    node: '1D80C6',
    counter: 4095,
    counterBits: 12,
    sentMs: NOW_MS - 30_000,
    position: { lat: 43.54, lon: 1.51 },
    receptions: [
      { station: '0CD2', upDbm: -121, signalDbm: -121 },
      { station: '3E5A', upDbm: -138, snrDb: 8.5 },
    ],
  });
  expect(outcome.readings).toEqual({ level: 4 });
  expect(radioOfMessage({ payload: callback })).toBe('sigfox');
});

test('one callback for each station, all in text, gives one counter and no position in whole degrees', () => {
  const { hear } = listen();
  const copy = (station: string, rssi: string) =>
    hear({
      device: '1D80C6',
      time: '1772452790',
      seqNumber: '0',
      station,
      rssi,
      snr: '11.20',
      lat: '44.0',
      lng: '2.0',
    });
  expect([copy('0CD2', '-121.00'), copy('3e5a', 'null')]).toMatchObject([
    { counter: 0, position: undefined, receptions: [{ station: '0CD2', upDbm: -121, stationPosition: undefined }] },
    { counter: 0, readings: undefined, receptions: [{ station: '3E5A', upDbm: undefined, snrDb: 11.2 }] },
  ]);
});

test('without the network’s metadata there is still the counter', () => {
  expect(listen().hear(CALLBACK)).toMatchObject({ counter: 4095, receptions: [] });
});

test.each([
  [
    { status: 1, radius: 40 },
    { lat: 43.5, lon: 1.5 },
  ],
  [{ status: 1, radius: 6200 }, undefined],
  [{ status: 0, radius: 0 }, undefined],
])('the computed location %j places the device at %j', (location, position) => {
  const computedLocation = { lat: 43.5, lng: 1.5, ...location };
  expect(listen().hear({ ...CALLBACK, computedLocation }).position).toEqual(position);
});

test.each([
  [{ ...CALLBACK, seqNumber: undefined }, '"seqNumber": {seqNumber}'],
  [{ ...CALLBACK, seqNumber: 4096 }, '"seqNumber": {seqNumber}'],
  [{ ...CALLBACK, device: '{device}' }, '"device": "{device}"'],
  ['{"device": 1D80C6}', 'need quotes'],
  [{ device: '1D80C6', severity: 'ERROR', info: 'No message received' }, 'other callback'],
])('%j is dropped, with the cause', (callback, cause) => {
  const { hear, dropped } = listen();
  expect([hear(callback), dropped]).toEqual([undefined, [expect.stringContaining(cause)]]);
});
