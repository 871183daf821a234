import { loraAirtimeMs, lorawanFrameBytes } from './airtime';

// The first four are what The Things Stack gave as `consumed_airtime` in published uplinks.
test.each([
  [0, { spreadingFactor: 7 }, 41.216],
  [1, { spreadingFactor: 7 }, 46.336],
  [11, { spreadingFactor: 12 }, 1482.752],
  [38, { spreadingFactor: 12 }, 2465.792],
  [51, { spreadingFactor: 12 }, 2793.472],
  [11, { spreadingFactor: 10 }, 370.688],
  [51, { spreadingFactor: 11 }, 1560.576],
  [0, { spreadingFactor: 7, bandwidthHz: 250_000 }, 20.608],
  [0, { spreadingFactor: 7, codedBits: 8 }, 53.504],
])('a payload of %d bytes at %j takes %d ms', (bytes, modulation, airtimeMs) =>
  expect(loraAirtimeMs(lorawanFrameBytes(bytes), modulation)).toBe(airtimeMs),
);
