import fc from 'fast-check';
import { parseConfig } from '../../config/load';
import { Directory } from './directory';
import { metricName, uniqueId } from './names';
import { format } from '../lorawan/format';
import { chirpStackUplink, devEui, gatewayEui, rxInfo, thingsStackUplink } from '../lorawan/testing/messages';
import { Translator } from './translator';

const configOf = ({ lorawan = {}, stations = [], nodes = [] } = {}) =>
  parseConfig({
    site: 's',
    stations: [{ id: 'ns', lorawan: { url: 'mqtt://broker', ...lorawan } }, ...stations],
    nodes,
  });

function listen(settings?, saved?) {
  const config = configOf(settings);
  const directory = new Directory(config, saved);
  const limits = [];
  const translator = new Translator(config.stations[0].lorawan, {
    station: 'ns',
    directory,
    warn: (message) => limits.push(message.split(' ')[0]),
  });
  const hear = (event) => translator.outcomeOf(format.read({ payload: event }), 0);
  return { directory, limits, hear, idOf: (device, name?) => hear(chirpStackUplink(device, 1, {}, name))?.node };
}

test('new devices get safe and unique ids, and keep them through a rename and a restart', () => {
  const { idOf, directory } = listen();
  const ids = [idOf(1, 'Poço 3/B'), idOf(2, 'Poço 3:B'), idOf(3, '水表'), idOf(4, 'ns')];
  expect(ids).toEqual(['Poco-3-B', `Poco-3-B-${devEui(2)}`, devEui(3), `ns-${devEui(4)}`]);
  expect(listen({}, directory.entries()).idOf(2, 'renamed')).toBe(ids[1]);
});

test('any name gives a valid id and a valid metric', () => {
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 90, size: 'max' }), (name) => {
    const taken = new Set();
    for (let twin = 0; twin < 3; twin++) taken.add(uniqueId(name, undefined, name, (id) => taken.has(id)));
    expect([...taken]).toEqual(Array(3).fill(expect.stringMatching(/^[A-Za-z0-9][\w-]{0,39}$/)));
    expect(metricName(name)).toMatch(/^[\w.-]{1,64}$/);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});

test('beyond the limits newcomers are ignored, but not those in the config', () => {
  const { idOf, hear, limits } = listen({
    lorawan: { maxDevices: 1, maxGateways: 1 },
    nodes: [
      { id: 'well', station: 'ns', devEui: devEui(3).toUpperCase() },
      { id: 'meter-4', station: 'ns' },
    ],
    stations: [{ id: 'roof', gateway: gatewayEui(3).toUpperCase() }],
  });
  expect([1, 2, 3, 4, 1].map((device) => idOf(device))).toEqual(['meter-1', undefined, 'well', 'meter-4', 'meter-1']);
  const { receptions } = hear(chirpStackUplink(1, 2, { rxInfo: [1, 2, 3].map((gateway) => rxInfo(gateway, -90)) }));
  expect(receptions.map(({ station }) => station)).toEqual([`gw-${gatewayEui(1)}`, undefined, 'roof']);
  expect(limits).toEqual(['maxDevices', 'maxGateways']);
});

test('a discovered device takes the id that the config later gives it', () => {
  const { idOf, directory } = listen();
  idOf(1);
  directory.configure(configOf({ nodes: [{ id: 'well', station: 'ns', devEui: devEui(1) }] }));
  expect([idOf(1), directory.discoveredNode('meter-1')]).toEqual(['well', undefined]);
});

test('decoded fields become readings', () => {
  const object = {
    t: -3.5,
    open: true,
    bat: '3.384 V',
    state: 'off',
    code: '12ab',
    soil: { 'top layer': [7] },
    lat: 5,
    lon: 6,
  };
  expect(listen().hear(chirpStackUplink(1, 1, { object })).readings).toEqual({
    t: -3.5,
    open: 1,
    bat: 3.384,
    batteryVolts: 3.384,
    'soil.top_layer.0': 7,
  });
  expect(listen({ lorawan: { readings: false } }).hear(chirpStackUplink(1, 1, { object })).readings).toBeUndefined();
});

test('a device has at most 32 readings', () => {
  const object = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`f${at}`, at]));
  expect(Object.keys(listen().hear(chirpStackUplink(1, 1, { object })).readings)).toHaveLength(32);
});

test('metrics in the config choose and scale the fields', () => {
  const { hear } = listen({
    nodes: [{ id: 'meter-1', station: 'ns', metrics: { battery: { field: 'power.mv', scale: 0.001 }, t: {} } }],
  });
  expect(hear(chirpStackUplink(1, 1, { object: { power: { mv: 3301 }, t: 4, other: 5 } })).readings).toEqual({
    battery: 3.301,
    t: 4,
  });
});

test('a battery level that every uplink repeats is read once', () => {
  const { hear } = listen();
  const readings = ['10:00', '10:00', '11:00'].map(
    (received_at) => hear(thingsStackUplink({ last_battery_percentage: { value: 80, received_at } })).readings,
  );
  expect(readings).toEqual([{ batteryPercent: 80 }, undefined, { batteryPercent: 80 }]);
});

test('devices whose EUI is all zeros are told apart by name', () => {
  const { hear } = listen();
  const nodeOf = (device_id) =>
    hear({ ...thingsStackUplink(), end_device_ids: { device_id, dev_eui: '0000000000000000' } }).node;
  expect(['left', 'right'].map(nodeOf)).toEqual(['left', 'right']);
});

test('the config can claim a discovered device by the name that it has now', () => {
  const { idOf, directory } = listen();
  idOf(1, 'spare');
  idOf(1, 'Well 2');
  directory.configure(configOf({ nodes: [{ id: 'well', station: 'ns', device: 'Well 2' }] }));
  expect(idOf(1, 'Well 2')).toBe('well');
});

test('a node that is taken out of the config is not carried on as a discovered one', () => {
  const { idOf, directory } = listen({ nodes: [{ id: 'well', station: 'ns', devEui: devEui(1) }] });
  idOf(1);
  expect(listen({}, directory.entries()).directory.discoveredNode('well')).toBeUndefined();
});
