import { between, devicesOf, problemsIn } from './testing/logs';

// Made-up networks. A fault lasts from hour 12 to hour 18 unless it is said otherwise.

const during = (hour: number) => hour >= 12 && hour < 18;
const twoGateways = devicesOf(8, (at) => ({ heardBy: at < 3 ? { east: -105 } : { east: -108, west: -104 } }));
const oneGateway = devicesOf(6, () => ({ heardBy: { roof: -100 } }));
const grid = devicesOf(25, (at) => ({
  heardBy: { east: -104, west: -108 },
  place: [200 * (at % 5), 200 * Math.floor(at / 5)],
}));
const CORNER = ['n0', 'n1', 'n5', 'n6'];

describe('a gateway', () => {
  test('that dies is one problem, with the devices that depend on it', () => {
    expect(
      problemsIn({
        hours: 24,
        devices: twoGateways,
        lossDb: ({ gateway, hour }) => gateway === 'east' && during(hour),
      }),
    ).toMatchObject([
      {
        alarm: 'station-down',
        subject: 'east',
        nodes: ['n0', 'n1', 'n2'],
        start: between(12, 12.6),
        end: between(18, 18.2),
      },
    ]);
  });

  test('that is back is not kept down by devices that stay dead', () => {
    const lossDb = ({ gateway, device, hour }) => (gateway === 'east' && during(hour)) || (device < 'n2' && hour >= 12);
    expect(problemsIn({ hours: 24, devices: twoGateways, lossDb })).toMatchObject([
      { subject: 'east', end: between(18, 18.2) },
      { alarm: 'silent', subject: 'n0', cause: 'node-fault', end: null },
      { alarm: 'silent', subject: 'n1', end: null },
    ]);
  });

  test.each([
    ['beside another', twoGateways, 'east', /other gateways hear the same nodes/],
    ['alone', oneGateway, 'roof', /no other gateway to compare/],
  ])('that goes deaf %s is one problem', (_, devices, deaf, text) => {
    expect(
      problemsIn({ hours: 24, devices, lossDb: ({ gateway, hour }) => gateway === deaf && during(hour) && 15 }),
    ).toMatchObject([
      {
        alarm: 'station-deaf',
        subject: deaf,
        text: expect.stringMatching(text),
        start: between(12, 13),
        end: between(18, 19),
      },
    ]);
  });

  describe('that loses frames at an unchanged signal', () => {
    const devices = devicesOf(24, (at) => ({ heardBy: at < 6 ? { east: -105 } : { east: -108, west: -104 } }));
    const problemsWhen = (isLost) =>
      problemsIn({ hours: 24, devices, lossDb: (moment) => moment.gateway === 'east' && isLost(moment) });

    test.each([
      ['on its backhaul', ({ chance }) => chance < 0.5, 'station-deaf', /missed \d\d% .* backhaul/],
      ['in outages too short to be down', ({ hour }) => (hour * 60) % 7 < 3, 'station-deaf', /backhaul/],
      ['on five channels', ({ mhz }) => mhz < 868, 'station-deaf', /channel plan/],
      ['on one channel', ({ mhz }) => mhz === 867.3, 'channel-loss', /on 867.3 MHz, this gateway/],
    ])('%s is one problem', (_, isLost, alarm, text) => {
      expect(problemsWhen((moment) => during(moment.hour) && isLost(moment))).toMatchObject([
        { alarm, subject: 'east', text: expect.stringMatching(text), start: between(12, 14), end: between(18, 21) },
      ]);
    });

    test.each([
      ['for a few minutes', ({ hour }) => hour >= 12 && hour < 12.1],
      ['as it always did', ({ device, chance }) => Number(device.slice(1)) >= 6 && chance < 0.4],
      ['of two devices', ({ device, hour }) => ['n7', 'n8'].includes(device) && hour >= 12],
    ])('%s is none', (_, isLost) => {
      expect(problemsWhen(isLost)).toEqual([]);
    });
  });

  test('is not blamed for weather that slowly takes every gateway down', () => {
    const lossDb = ({ hour }) => 11 * Math.max(0, 1 - Math.abs(hour - 16) / 4);
    const problems = problemsIn({ hours: 24, devices: grid, lossDb });
    expect(problems.map(({ alarm }) => alarm)).toEqual(['area-fade']);
  });

  test('with noise on every channel is deaf', () => {
    const devices = devicesOf(12, () => ({ heardBy: { east: -114, west: -100 }, everyMinutes: 5, sf: 12 }));
    expect(
      problemsIn({ hours: 24, devices, noiseDb: ({ gateway, hour }) => gateway === 'east' && during(hour) && 14 }),
    ).toMatchObject([
      { alarm: 'station-deaf', subject: 'east', cause: 'interference', start: between(12, 13.5), end: between(18, 21) },
    ]);
  });

  test('that the config names, and that is never heard, is down', () => {
    const config = { stations: [{ id: 'mast', gateway: 'aa00000000000009' }] };
    expect(problemsIn({ hours: 6, devices: oneGateway, config })).toMatchObject([
      {
        alarm: 'station-down',
        subject: 'mast',
        text: expect.stringContaining('never been heard'),
        start: between(1, 1.5),
      },
    ]);
  });

  describe('that sends statistics', () => {
    const [eui, other] = ['aa00000000000001', 'aa00000000000002'];
    const stats = (id: string) => [`eu868/gateway/${id}/event/stats`, { gatewayId: id }];
    const devices = devicesOf(4, () => ({ heardBy: { [eui]: -100 } }));
    const lossDb = ({ hour }) => during(hour);

    test('is down as soon as they stop, however slow its devices are', () => {
      const slow = devices.map((device) => ({ ...device, everyMinutes: 60 }));
      expect(
        problemsIn({ hours: 24, devices: slow, lossDb, eachMinute: (hour) => (during(hour) ? [] : [stats(eui)]) }),
      ).toMatchObject([
        { alarm: 'station-down', subject: `gw-${eui}`, start: between(12, 12.2), end: between(18, 18.1) },
      ]);
    });

    test('and hears nothing is deaf, not down', () => {
      expect(problemsIn({ hours: 24, devices, lossDb, eachMinute: () => [stats(eui)] })).toMatchObject([
        {
          alarm: 'station-deaf',
          text: expect.stringContaining('online'),
          start: between(12, 13),
          end: between(18, 18.2),
        },
      ]);
    });

    test('is not blamed when every gateway stops at once', () => {
      const eachMinute = (hour) => (during(hour) ? [] : [stats(eui), stats(other)]);
      expect(problemsIn({ hours: 24, devices, lossDb, eachMinute })).toMatchObject([
        { alarm: 'station-down', subject: 'lorawan', start: between(12, 12.2), end: between(18, 18.3) },
      ]);
    });
  });
});

describe('an area', () => {
  test.each([
    ['fades', 15],
    ['goes silent', true],
  ])('that %s is one problem', (_, db) => {
    expect(
      problemsIn({
        hours: 24,
        devices: grid,
        lossDb: ({ device, hour }) => CORNER.includes(device) && during(hour) && db,
      }),
    ).toMatchObject([
      { alarm: 'area-fade', nodes: expect.arrayContaining(CORNER), start: between(12, 13), end: between(18, 19) },
    ]);
  });

  test('is not made of devices that are far apart', () => {
    const problems = problemsIn({
      hours: 16,
      devices: grid,
      lossDb: ({ device, hour }) => ['n0', 'n4', 'n22'].includes(device) && hour >= 12,
    });
    expect(problems.map(({ alarm, cause }) => `${alarm} ${cause}`)).toEqual(Array(3).fill('silent node-fault'));
  });

  describe('whose links always lose frames', () => {
    const fadesWith = (db: (hour: number) => number) =>
      problemsIn({
        hours: 30,
        devices: grid,
        lossDb: ({ device, hour, chance }) => CORNER.includes(device) && (chance < 0.35 || db(hour)),
      }).filter(({ alarm }) => alarm === 'area-fade');

    test('has not faded when they sag a little', () => {
      expect(fadesWith((hour) => (hour >= 12 ? 3 : 0))).toEqual([]);
    });

    test('recovers from a fade', () => {
      expect(fadesWith((hour) => (during(hour) ? 15 : hour >= 18 ? 3 : 0))).toMatchObject([
        { start: between(12, 14), end: between(18, 20) },
      ]);
    });
  });

  test('hides no silence of a day', () => {
    const problems = problemsIn({
      hours: 40,
      devices: grid,
      lossDb: ({ device, hour }) => CORNER.includes(device) && hour >= 12,
    });
    expect(problems.filter(({ alarm }) => alarm === 'silent')).toMatchObject(
      CORNER.map(() => ({ start: between(34, 36) })),
    );
  });

  test('of new devices that ADR turns down together is no fault', () => {
    const devices = grid.map((device) => ({ ...device, heardBy: { east: -80 }, sf: 7, adr: true }));
    expect(problemsIn({ hours: 12, devices, lossDb: ({ hour }) => hour >= 4 && 14 })).toEqual([]);
  });
});

describe('loss', () => {
  test.each([3, 8])('on one of %d channels names the channel', (channels) => {
    const lossDb = ({ mhz, hour }) => mhz === 867.3 && during(hour);
    expect(problemsIn({ hours: 24, devices: grid, channels, lossDb })).toMatchObject([
      {
        alarm: 'channel-loss',
        subject: 'lorawan',
        text: expect.stringContaining('on 867.3 MHz'),
        start: between(12, 14),
        end: between(18, 21),
      },
    ]);
  });

  test('on five of eight channels is one problem', () => {
    const lossDb = ({ mhz, hour }) => mhz < 868 && during(hour);
    // The proof takes some 170 frames, of which 56 still arrive in an hour.
    expect(problemsIn({ hours: 24, devices: grid, lossDb })).toMatchObject([
      { alarm: 'channel-loss', subject: 'lorawan', start: between(12, 15.5), end: between(18, 23) },
    ]);
  });

  test('is not made up on a plan of 64 channels', () => {
    expect(problemsIn({ hours: 36, devices: grid, channels: 64 })).toEqual([]);
  });

  test("from noise at one gateway is that gateway's", () => {
    const devices = devicesOf(20, () => ({ heardBy: { east: -115, west: -114 }, sf: 12 }));
    const noiseDb = ({ gateway, mhz, hour }) => gateway === 'east' && mhz === 867.5 && during(hour) && 14;
    expect(problemsIn({ hours: 24, devices, noiseDb })).toMatchObject([
      {
        alarm: 'channel-loss',
        subject: 'east',
        text: expect.stringMatching(/867.5 MHz rose 1\d dB/),
        end: between(18, 21),
      },
    ]);
  });

  test.each([0.3, 0.6])("of a share %d of every device's frames is one problem", (share) => {
    expect(
      problemsIn({ hours: 26, devices: grid, lossDb: ({ hour, chance }) => during(hour) && chance < share }),
    ).toMatchObject([{ alarm: 'shared-loss', cause: 'backhaul', start: between(12, 15), end: between(18, 20) }]);
  });

  test.each([0.3, 0.6])('of a share %d is not blamed on a chatty device that shows it first', (share) => {
    const slow = grid.map((device) => ({ ...device, everyMinutes: 20 }));
    const devices = [...slow, { name: 'van', heardBy: { east: -100 }, everyMinutes: 1 }];
    expect(
      problemsIn({ hours: 20, devices, lossDb: ({ hour, chance }) => during(hour) && chance < share }),
    ).toMatchObject([{ alarm: 'shared-loss' }]);
  });

  test('of one chatty device is its own, once the others have had their say', () => {
    const devices = [...grid, { name: 'van', heardBy: { east: -100 }, everyMinutes: 1 }];
    const lossDb = ({ device, hour, chance }) => device === 'van' && during(hour) && chance < 0.5;
    expect(problemsIn({ hours: 20, devices, lossDb })).toMatchObject([
      { alarm: 'low-psr', subject: 'van', cause: 'interference', start: between(12, 13.2) },
    ]);
  });

  test('in one short outage is no shared loss', () => {
    const problems = problemsIn({ hours: 24, devices: grid, lossDb: ({ hour }) => hour >= 12 && hour < 12.4 });
    expect(problems).toMatchObject([{ alarm: 'station-down', subject: 'lorawan' }]);
  });
});

describe('a device', () => {
  const ofFirst = (loss) => (moment) => moment.device === 'n0' && loss(moment);

  test('that is chronically poor, with better and worse hours, is one problem', () => {
    const lossDb = ofFirst(({ hour, chance }) => chance < (hour % 24 < 8 ? 0.05 : 0.5));
    expect(problemsIn({ hours: 24 * 14, devices: oneGateway, lossDb })).toMatchObject([
      { alarm: 'low-psr', subject: 'n0', end: null },
    ]);
  });

  test.each([
    ['drops', () => 16, 'power-drop'],
    ['swings', ({ counter }) => (counter % 2 ? 9 : -9), 'power-oscillation'],
    ['loses half', ({ chance }) => chance < 0.5, 'low-psr'],
    ['loses every other frame', ({ counter }) => counter % 2 === 0, 'psr-oscillation'],
  ])('that %s is one problem, which ends when it is mended', (_, loss, alarm) => {
    const lossDb = ofFirst((moment) => moment.hour >= 12 && moment.hour < 21 && loss(moment));
    expect(problemsIn({ hours: 32, devices: oneGateway, lossDb })).toMatchObject([
      { alarm, subject: 'n0', start: between(12, 21), end: between(21, 32) },
    ]);
  });

  test('is judged in frames: an hourly one takes six times as long', () => {
    const devices = oneGateway.map((device) => ({ ...device, everyMinutes: 60 }));
    expect(problemsIn({ hours: 96, devices, lossDb: ofFirst(({ hour }) => hour >= 72) })).toMatchObject([
      { alarm: 'silent', start: between(78, 81) },
    ]);
  });

  test('that has dropped for a week has a new normal', () => {
    expect(
      problemsIn({ hours: 24 * 9, devices: oneGateway, lossDb: ofFirst(({ hour }) => hour >= 12 && 16) }),
    ).toMatchObject([{ alarm: 'power-drop', end: between(12 + 24 * 7, 14 + 24 * 7) }]);
  });

  test('that one gateway hears worse, and another as usual, has no fault', () => {
    const lossDb = ({ device, gateway, hour }) => device === 'n5' && gateway === 'west' && during(hour) && 16;
    expect(problemsIn({ hours: 24, devices: twoGateways, lossDb })).toEqual([]);
  });

  test('with nothing to compare it with has no cause', () => {
    expect(
      problemsIn({ hours: 16, devices: oneGateway.slice(0, 1), lossDb: ({ hour }) => hour >= 12 && 16 }),
    ).toMatchObject([{ alarm: 'power-drop', cause: 'unknown' }]);
  });

  test('is over its duty cycle only beyond the limit', () => {
    const devices = devicesOf(2, () => ({ heardBy: { roof: -100 }, everyMinutes: 1 }));
    const airtimeMs = (device, hour) => (device === 'n0' && during(hour) ? 1500 : device === 'n0' ? 100 : 590);
    expect(problemsIn({ hours: 20, devices, channels: 1, airtimeMs })).toMatchObject([
      {
        alarm: 'duty-cycle',
        subject: 'n0',
        text: expect.stringContaining('allows 1%'),
        start: between(12, 12.6),
        end: between(18, 19),
      },
    ]);
  });

  test("is held against the config's thresholds", () => {
    const config = { alerts: { thresholds: { dropDb: 20 } } };
    expect(
      problemsIn({ hours: 18, devices: oneGateway, config, lossDb: ofFirst(({ hour }) => during(hour) && 16) }),
    ).toEqual([]);
  });
});
