import fc from 'fast-check';
import { parseStatus } from './parse-status';

const spool = { depth: 1, usedPercent: 2, dropped: 0, setAside: 0 };
const released = { v: 1, time: 5, station: 'base', lat: 1, lon: 2, up: 0, reason: 'No port.', malformed: 3, spool };
const judged = {
  ...released,
  kind: 'gateway',
  server: 'ns',
  uptimePercent: 99.5,
  soleNodes: ['a'],
  channels: [{ mhz: 868.1, framesPerHour: 9, delivery: null, noiseDbm: -117 }],
  incidents: [{ alarm: 'station-down', cause: 'station-fault', since: 4, text: 'Down.', nodes: ['a'], nodeCount: 7 }],
};

test.each([released, judged])('a status is read whole', (status) => {
  expect(parseStatus(JSON.stringify(status))).toEqual(status);
});

test.each(['{"v":1,"ti', 'null', JSON.stringify({ ...released, v: 2 })])('%s is none', (text) => {
  expect(parseStatus(text)).toBeNull();
});

test('a wrong field is unknown, and spoils no other', () => {
  const optional = fc.constantFrom('lat', 'kind', 'soleNodes', 'channels', 'incidents', 'spool', 'uptimePercent');
  const property = fc.property(optional, fc.jsonValue(), (name, value) => {
    expect(parseStatus(JSON.stringify({ ...judged, [name]: value }))).toMatchObject({ station: 'base', server: 'ns' });
  });
  fc.assert(property, { seed: 1 });
});
