import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOUR_MS } from '@remora/core/durations';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { runRemora, startRemora, tempFolder } from './support/process';

const START_MS = Date.UTC(2026, 2, 2);
const folder = tempFolder();
const log = join(folder, 'town.ndjson');
const post = async (url: string, body: object) =>
  (
    await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
  ).json();

beforeAll(() => {
  const town = new SimulatedTown({ seed: 1, startMs: START_MS, devices: 20, gateways: 2, statsEveryMs: Infinity });
  town.inject('gateway-dead', START_MS + 6 * HOUR_MS);
  writeFileSync(log, Array.from(town.messagesUntil(START_MS + 8 * HOUR_MS), (line) => JSON.stringify(line)).join('\n'));
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the timeline and the JSON tell of the same problem', async () => {
  const [text, json] = await Promise.all([runRemora(['replay', log]), runRemora(['replay', log, '--json'])]);
  const down = JSON.parse(json.stdout).problems.filter(({ alarm }) => alarm === 'station-down');
  expect(down).toMatchObject([{ cause: 'station-fault', end: null }]);
  expect(text).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining(`${down[0].subject}: station-down, still open`),
  });
});

test.each([
  [['missing.ndjson'], /missing\.ndjson/],
  [[log, '--send'], /--send needs --config/],
])('replay %j says what is wrong', async (args, message) => {
  expect(await runRemora(['replay', ...args])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

async function viewed(file: string) {
  const viewer = startRemora(['view', file, '--port', '0'], { env: { TMPDIR: folder } });
  try {
    const [url] = await viewer.waitForOutput(/http:\S+/);
    return { setup: await post(`${url}api/setup`, {}), hosts: await post(`${url}api/hosts`, {}) };
  } finally {
    await viewer.stop();
  }
}

test('the viewer opens a log at its end, and leaves nothing behind', async () => {
  const { setup, hosts } = await viewed(log);
  expect(setup.dashboards[0].time.to).toMatch(/^2026-03-02T0[78]/);
  expect(hosts).toHaveLength(20 + 2 + 1);
  expect(readdirSync(folder)).toEqual(['town.ndjson']);
});

test('a table of frames from a device that moves is still a survey', async () => {
  const rows = Array.from(
    { length: 30 },
    (_, at) => `2026-03-02T10:${10 + at}:00Z,van,${at},roof,${-80 - at},${48 + at / 1000},10,48,10.001`,
  );
  writeFileSync(
    join(folder, 'drive.csv'),
    ['time,device,fcnt,gateway,rssi,lat,lon,gateway_lat,gateway_lon', ...rows].join('\n'),
  );
  expect((await viewed(join(folder, 'drive.csv'))).setup.isFile).toBe(true);
});
