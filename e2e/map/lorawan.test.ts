import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { withNoise } from '@remora/core/coverage/receiver';
import { seededRandom } from '@remora/core/random';
import { TownLayout } from '@remora/core/simulation/town/layout';
import { townReports } from '@remora/plugin/data/testing/town-reports';
import { runRemora, tempFolder } from '../support/process';

const folder = tempFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, header: string, rows: unknown[][]) {
  writeFileSync(join(folder, name), [header, ...rows.map((row) => row.join())].join('\n'));
  return name;
}
async function remora(...args: string[]) {
  const finished = await runRemora([...args, '--grid', '32'], { cwd: folder });
  if (finished.status !== 0) throw new Error(finished.stderr);
  return finished;
}
const rowsOf = (csv: string) => Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

describe('a simulated ride of 6 km, logged where it was heard', () => {
  const random = seededRandom(1);
  const heard = Array.from({ length: 200 }, (_, counter) => {
    const [x, y] = [100 + 30 * counter, 600 * Math.sin(counter / 12)];
    const signalDbm = -112 - 35 * Math.log10(Math.hypot(x, y) / 1000) + random.normal(0, 4);
    return [x, y, Math.round(withNoise(signalDbm, -114)), Math.round(Math.min(10, signalDbm + 114)), counter];
  }).filter(([, , , snrDb]) => snrDb >= -20);
  const ride = ['map', write('ride.csv', 'x,y,rssi,snr,fcnt', heard), '--station', '0,0'];
  const points = write('points.csv', 'x,y', [
    [1000, 0],
    [5800, 0],
  ]);

  test('places the lost packets, and maps the signal under the RSSI', async () => {
    const { stdout, stderr } = await remora(...ride, '--sf', '12', '--at', points);
    expect(stderr).toContain(`Placed ${heard.at(-1)[4] + 1 - heard.length} lost packets`);
    const [near, far] = rowsOf(stdout);
    expect(Object.keys(far).join()).toBe('x,y,rssi,sd,psr,probability,signal,signal_sd,margin');
    expect([near.psr > 0.9, far.psr < 0.35]).toEqual([true, true]);
    expect(far.rssi).toBeCloseTo(-114, 0);
    expect(far.signal).toBeLessThan(-134);
    expect(far.margin).toBeCloseTo(far.signal + 134, 0);
  });

  test('without them gives an upper bound and no range, and asks for the spreading factor', async () => {
    const { stdout, stderr } = await remora(...ride, '--no-lost-packets');
    expect(stdout).toMatch(/At best, \d+% .* upper bound/);
    expect(stdout).not.toContain('Likely range');
    expect(stderr).toMatch(/looks like LoRa.*assumes SF12.*Give --sf/);
  });
});

describe("a log of a simulated town's fixed devices", () => {
  const town = new TownLayout({ devices: 60, gateways: 3 }, seededRandom(2));
  const reports = townReports(town, 7).map((report) => ({
    ...report,
    gateways: report.gateways.filter(({ share }) => share > 0.5),
  }));
  const log = write(
    'town.csv',
    'device,sf,lat,lon,gateway,gateway_lat,gateway_lon,rssi,snr,fcnt,time',
    reports.flatMap(({ node, lat, lon, gateways }) =>
      gateways.flatMap((link) =>
        [1, 2, 3].map((n) => [
          node,
          7,
          lat,
          lon,
          link.station,
          link.lat,
          link.lon,
          link.upDbm,
          link.snrDb,
          n,
          1.78e9 + 600 * n,
        ]),
      ),
    ),
  );
  const [first] = town.gateways;
  const alone = reports
    .filter(({ gateways }) => gateways.length === 1 && gateways[0].station === first.name)
    .map(({ node }) => node);
  const roofs = write('roofs.csv', 'name,lat,lon', [
    ['far', first.lat + 0.15, first.lon],
    ['mill', first.lat + 0.002, first.lon],
  ]);
  const TOWN = [log, '--gateway', 'all'];

  test('--remove-gateway lists the devices that only it hears', async () => {
    const { failures, plan } = JSON.parse(
      (await remora('map', ...TOWN, '--remove-gateway', first.name, '--json')).stdout,
    );
    expect(alone.length).toBeGreaterThan(3);
    expect(plan.cutOff).toEqual(alone);
    expect(failures.map(({ station }) => station)).not.toContain(first.name);
  });

  test('--suggest-gateways picks the roof that gives most devices a second gateway, and says why it picks no more', async () => {
    const flags = ['--suggest-gateways', '2', '--goal', 'two-gateways', '--candidates', roofs, '--layer', 'hearing'];
    const { stdout, stderr } = await remora('map', ...TOWN, ...flags, '--out', 'plan.png', '--out', 'plan.csv');
    expect(stdout).toMatch(/Gateway G1 +mill at/);
    const [before, after] = [...stdout.matchAll(/(\d+) of \d+ are heard by two/g)].map((match) => Number(match[1]));
    expect(after).toBeGreaterThan(before + alone.length / 3);
    expect(stderr).toMatch(/Placed 1 gateway. Another would not help: no candidate site reaches/);
    expect(rowsOf(readFileSync(join(folder, 'plan.csv'), 'utf8')).map(({ station }) => station)).toContain('G1');
  });

  test('the report has the failures and the suggested gateways', async () => {
    const { stdout } = await remora('survey', 'report', ...TOWN, '--suggest', '0', '--out', '-');
    expect(stdout).toContain(`<td>${alone.join(', ')}</td>`);
    expect(stdout).toMatch(/Suggested gateways.*<td>G1<\/td>/s);
  });
});
