import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig, parseConfig } from './load';

const folder = mkdtempSync(join(tmpdir(), 'remora-config-'));
const path = join(folder, 'remora.yaml');
afterAll(() => rmSync(folder, { recursive: true }));

function load(content, options = {}) {
  writeFileSync(path, content);
  return loadConfig(path, { env: {}, ...options });
}

function faults(content, options?) {
  try {
    load(content, options);
  } catch (error) {
    return error.message.replaceAll(`${path}:`, '').split('\n  ').slice(1);
  }
  throw new Error('The config was accepted');
}

const CAMPUS = `site: campus
stateDir: ./state
zabbix:
  trapper: 127.0.0.1:10051
  api: { url: https://zabbix.example.com/api_jsonrpc.php, token: "\${ZABBIX_TOKEN}" }
report: { every: 60s, window: 1000 }
stations:
  - id: base
    lat: -22.8222
    lon: -47.0677
    radiuino: { port: /dev/ttyUSB0, baud: 9600, timeout: 500ms, pollEvery: 1s }
nodes:
  - id: n33
    station: base
    address: 33
    client: acme
    outputs: { io1: on }
    metrics:
      battery: { adc: 0, scale: 0.00977, unit: V }
`;
const env = { ZABBIX_TOKEN: 'a: #b"' };

test('a config comes out with units converted, paths absolute and secrets filled in', () => {
  expect(load(CAMPUS, { env })).toMatchObject({
    stateDir: join(folder, 'state'),
    zabbix: { api: { token: env.ZABBIX_TOKEN } },
    report: { every: 60_000 },
    stations: [{ radiuino: { timeout: 500, pollEvery: 1000, address: 0 } }],
    nodes: [{ outputs: { io1: true }, metrics: { battery: { adc: 0, scale: 0.00977, offset: 0 } } }],
  });
});

test('a file saved as UTF-16 with Windows line ends reads the same', () => {
  const saved = Buffer.from(`\ufeff${CAMPUS.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(load(saved, { env })).toEqual(load(CAMPUS, { env }));
});

test('so does one pasted with no-break spaces', () => {
  const pasted = CAMPUS.replaceAll('  ', '\u00a0 ').replace('site: ', 'site:\u00a0');
  expect(load(pasted, { env })).toEqual(load(CAMPUS, { env }));
});

test('every fault is told at once, with its line and key', () => {
  const broken = CAMPUS.replace('60s', '60')
    .replace('baud', 'buad')
    .replace('-22.8222', '122')
    .replace('station: base', 'station: bsae')
    .replace('adc: 0', 'adc: 6');
  expect(faults(broken)).toEqual([
    '5: zabbix.api.token needs the environment variable ZABBIX_TOKEN, which is not set',
    expect.stringMatching(/^6: report.every must be a time with its unit/),
    '9: stations[0].lat must be a number from -90 to 90',
    expect.stringMatching(/^11: stations\[0\].radiuino.buad is not a known key; the keys here are port, baud/),
    '14: nodes[0].station "bsae" is not under stations (there: base)',
    '19: nodes[0].metrics.battery.adc must be a whole number from 0 to 5',
  ]);
});

test('keys are checked against each other', () => {
  const config = `site: s
stations:
  - { id: base, radiuino: { port: /dev/a } }
  - { id: ns, lorawan: { url: "mqtt://broker" } }
  - { id: bare, lat: 1 }
nodes:
  - { id: base, station: base, address: 1 }
  - { id: b, station: base, address: 1, client: x }
  - { id: c, station: base, metrics: { t: {} } }
  - { id: d, station: ns, address: 4 }
clients: [{ id: acme }]`;
  expect(faults(config)).toEqual([
    '5: stations[2].lon is required: give both lat and lon',
    expect.stringMatching(/^5: stations\[2\] needs exactly one of: radiuino, lorawan, .*gateway$/),
    '7: nodes[0].id "base" is already used by stations[0]',
    '8: nodes[1].address "1" is already used by nodes[0]',
    '8: nodes[1].client "x" is not under clients',
    '9: nodes[2].address is required for a Radiuino node',
    '9: nodes[2].metrics.t.adc is required',
    '10: nodes[3].address is only for Radiuino nodes',
  ]);
});

test('secrets come from files, with defaults and an escape', () => {
  writeFileSync(join(folder, 'secret'), 'p@ss\n');
  const lorawan = {
    url: 'mqtt://${HOST:-broker}',
    username: '$${literal}',
    password: '${file:secret}',
    maxDevices: '${N}',
  };
  const config = parseConfig({ site: 's', stations: [{ id: 'ns', lorawan }] }, { folder, env: { N: '5' } });
  expect(config.stations[0].lorawan).toMatchObject({
    url: 'mqtt://broker',
    username: '${literal}',
    password: 'p@ss',
    maxDevices: 5,
  });
  expect(faults('site: ${file:absent}')).toEqual([expect.stringMatching(/site needs the file .*absent.*ENOENT/)]);
});

test('a refused value is not repeated, since it may be a secret', () => {
  expect(faults('site: s\nstations: [{ id: ns, lorawan: { url: "mqtt://me:hunter2@broker" } }]').join()).not.toMatch(
    /hunter2/,
  );
});

test('a section that the command does not use may lack its secrets', () => {
  const config = 'site: s\ngrafana:\n  url: http://grafana\n  password: ${GRAFANA_PASSWORD}';
  expect(load(config, { unused: ['grafana'] }).grafana).toBeUndefined();
  expect(faults(config)).toHaveLength(1);
  const clients = [{ id: 'acme', viewers: [{ login: 'ann', password: '${UNSET}' }] }];
  expect(parseConfig({ site: 's', clients }, { env: {}, unused: ['clients.*.viewers'] }).clients).toHaveLength(1);
});

test('ids and EUIs made of digits keep them all', () => {
  const { nodes } = load(`site: 7
stations: [{ id: ns, lorawan: { url: "mqtt://broker" } }]
nodes: [{ id: 007, station: ns, devEui: 0004000000000e10 }, { id: 1e3, station: ns, devEui: 1234567890123457 }]`);
  expect(nodes).toMatchObject([
    { id: '007', devEui: '0004000000000e10' },
    { id: '1e3', devEui: '1234567890123457' },
  ]);
});

test.each([
  ['site: a\nsite: b', /^2: Map keys must be unique/],
  ['site: a\nreport:\n\tevery: 1s', /^3: Tabs/],
  ['site: a\nzabbix: { trapper: ${HOST} }', /^2: .*put "\$\{NAME\}" in quotes/],
  ['', /^1: site is required/],
  ['- a', /^1: the file must be a set of keys/],
  ['site: a\nversion: 2', /^2: version is newer/],
])('%j is refused', (content, fault) => expect(faults(content)[0]).toMatch(fault));

test('a missing file is named', () => {
  expect(() => loadConfig(join(folder, 'none.yaml'))).toThrow(/none.yaml: there is no such file/);
});

test('stations that are left out for want of a secret do not orphan their nodes', () => {
  const config = `site: s
stations: [{ id: ns, lorawan: { url: "mqtt://broker", password: "\${UNSET}" } }]
nodes: [{ id: well, station: ns }]`;
  expect(load(config, { unused: ['stations', 'nodes'] }).stateDir).toBe(join(folder, 'state'));
});

test('an EUI that is used twice is found, however it is written', () => {
  const config = `site: s
stations:
  - { id: ns, lorawan: { url: "mqtt://broker" } }
  - { id: roof, gateway: B827EB0000000002 }
  - { id: silo, gateway: b827eb0000000002 }
nodes:
  - { id: a, station: ns, devEui: 70B3D50000000003 }
  - { id: b, station: ns, devEui: "70:b3:d5:00:00:00:00:03" }`;
  expect(faults(config)).toEqual([
    '5: stations[2].gateway "b827eb0000000002" is already used by stations[1]',
    '8: nodes[1].devEui "70:b3:d5:00:00:00:00:03" is already used by nodes[0]',
  ]);
});
