import { parseConfig } from '../../config/load';
import { Directory } from './directory';
import { Readings } from './readings';

function device(settings = {}, node?, saved?) {
  const stations = [{ id: 'ns', lorawan: { url: 'mqtt://broker', ...settings } }];
  const config = parseConfig({ site: 's', stations, nodes: node ? [{ id: 'well', station: 'ns', ...node }] : [] });
  const [directory, warnings] = [new Directory(config, saved), []];
  const readings = new Readings(config.stations[0].lorawan, directory, (message) => warnings.push(message));
  const all = (decoded) => readings.of(directory.admit('node', 'ns', { name: 'well' }), { uplink: { decoded } });
  const level = (decoded) => {
    const { batteryVolts, batteryPercent } = all(decoded) ?? {};
    return [batteryVolts && `${batteryVolts} V`, batteryPercent !== undefined && `${batteryPercent}%`]
      .filter(Boolean)
      .join();
  };
  return { all, level, warnings, directory, levels: (...values) => values.map((battery) => level({ battery })) };
}

test.each([
  [{ battery: 3.69 }, '3.69 V'],
  [{ battery: 3977 }, '3.977 V'],
  [{ battery: 90 }, '90%'],
  [{ Bat: '3 V' }, '3 V'],
  [{ Bat: '3.5 %' }, '3.5%'],
  [{ BAT: 3.1 }, '3.1 V'],
  [{ BatV: 3 }, '3 V'],
  [{ battery_v: 12.4 }, '12.4 V'],
  [{ batteryLevel: 75 }, '75%'],
  [{ battery_pct: 4 }, '4%'],
  [{ 'Battery Voltage (mV)': 3600 }, '3.6 V'],
  [{ vdd: 3612 }, '3.612 V'],
  [{ status: { battery: { voltage: 3.4 } } }, '3.4 V'],
  [{ BatV: 3.3, batteryLevel: 80 }, '80%'],
])('%j is %s', (decoded, level) => expect(device().level(decoded)).toBe(level));

test.each([
  { battery: 36 },
  { battery: 3 },
  { battery: 0 },
  { battery: 330 },
  { battery: 200 },
  { BatV: 1.45 },
  { battery: true },
])('%j could be several things, and the log says so once', (decoded) => {
  const { level, warnings } = device();
  expect([level(decoded), level(decoded), warnings]).toEqual(['', '', [expect.stringMatching(/^well .*batteryUnit/)]]);
});

test.each([{ batteryLow: 1 }, { Bat_status: 3.3 }, { batch: 90 }, { voltage: 3.3 }, { log: [{ battery: 90 }] }])(
  '%j is no battery level',
  (decoded) => expect(device().level(decoded)).toBe(''),
);

test('the field itself is sent as it was', () => {
  expect(device().all({ battery: 3977 })).toEqual({ battery: 3977, batteryVolts: 3.977 });
});

test('a unit that was learned holds as the battery runs down, through a restart too', () => {
  const first = device();
  expect(first.levels(60, 30, 255)).toEqual(['60%', '30%', '']);
  const saved = JSON.parse(JSON.stringify(first.directory.takeUnsaved().map(([, entry]) => entry)));
  expect(device({}, undefined, saved).levels(3.5, 0)).toEqual(['3.5%', '0%']);
  expect(device().levels(3.1, 3, 1.9, 0)).toEqual(['3.1 V', '3 V', '1.9 V', '']);
  expect(device().levels(240, 90, 10)).toEqual(['', '', '']);
});

test('the config states the unit, for a server or a node, but not against the name of the field', () => {
  expect(device({ batteryUnit: '%' }).levels(15, 3977)).toEqual(['15%', '3.977 V']);
  expect(device({ batteryUnit: '%' }).level({ BatV: 3.3 })).toBe('3.3 V');
  expect(device({ batteryUnit: '%' }, { batteryUnit: 'V' }).levels(1.2)).toEqual(['1.2 V']);
  expect(device({ batteryUnit: 'none' }).levels(90)).toEqual(['']);
});

test('a battery is watched behind any number of other fields', () => {
  const others = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`f${at}`, at]));
  expect(device().level({ ...others, battery: 90 })).toBe('90%');
});
