// The built panels in Chromium, without a GPU, on simulated data.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DataFrameDTO } from '@grafana/data';
import { median, quantile } from '@remora/core/statistics';
import { seededRandom } from '@remora/core/random';
import { shadowingField } from '@remora/core/simulation/shadowing';
import { APP_ID } from '@remora/plugin/app/contract';
import { tableOfRows } from '@remora/plugin/data/testing/frames';
import { at, campusReports, nodesOf, truePowerDbm } from '../e2e/map-panel/campus';
import { mapPanel } from '../e2e/support/map-panel';
import { reportFrames, startPanelHost, type OpenPanel, type RunningPanelHost } from '../e2e/support/viewer';
import { memoryOf, type Memory } from './panels/memory';
import { installStopwatch, timeRefresh } from './panels/stopwatch';
import { townRefreshes } from './panels/town';

const RUNS = 9;
const DRAG_STEPS = 40;
const BURST = 10;
const WARM_UP_REFRESHES = 100;
const REFRESHES = 500;
/** Compiled code and caches settle by about this much. */
const MEMORY_NOISE_MB = 1;
const BOUNDS = { minX: -125, minY: -125, maxX: 125, maxY: 125 };

type Refresh = (run: number) => DataFrameDTO[];

function print(what: string, figure: string, target: string, isMet: boolean): void {
  console.log(`${what.padEnd(48)} ${figure.padEnd(62)} ${target.padEnd(14)} ${isMet ? 'met' : 'MISSED'}`);
  if (!isMet) process.exitCode = 1;
}

const ms = (value: number): string => `${value.toFixed(0)} ms`;

/** New places and values on every run, so that nothing can be reused. */
const survey =
  (count: number): Refresh =>
  (run) => {
    const random = seededRandom(run);
    const shadowing = shadowingField({ bounds: BOUNDS, sigmaDb: 5, decorrelationM: 30 }, random);
    const rows = Array.from({ length: count }, () => {
      const point = { x: random.uniform(-125, 125), y: random.uniform(-125, 125) };
      return { ...at(point.x, point.y), rssi: truePowerDbm(point) + shadowing(point) + random.normal(0, 2) };
    });
    return [tableOfRows(rows)];
  };

/** Ten minutes of reports, a minute later on every run, as on the overview dashboard. */
const live =
  (count: number): Refresh =>
  (run) => {
    const dropDb = ({ point }: { point: { x: number } }, minute: number): number =>
      2 * Math.sin(1e3 * point.x + minute);
    return reportFrames(campusReports({ nodes: nodesOf(count), minutes: 10, startMinute: run, dropDb }));
  };

async function openMap(host: RunningPanelHost, options: object = {}): Promise<OpenPanel> {
  const fields = { stationPositions: `base = ${at(0, 0).lat}, ${at(0, 0).lon}` };
  const scene = { panel: 'remora-map-panel', frames: [], width: 1000, height: 600 };
  const panel = await host.open({ ...scene, options: { baseMap: { type: 'none' }, fields, ...options } });
  await installStopwatch(panel.page);
  return panel;
}

const LISTS = {
  network: { panel: 'remora-network-panel', options: {} },
  fleet: { panel: 'remora-link-panel', options: { view: 'fleet', statistics: 'present' } },
};

async function openList(host: RunningPanelHost, name: keyof typeof LISTS): Promise<OpenPanel> {
  const panel = await host.open({ ...LISTS[name], frames: [], width: 1300, height: 600 });
  await installStopwatch(panel.page);
  return panel;
}

async function painting(
  host: RunningPanelHost,
  what: string,
  refresh: Refresh,
  targetMs: number,
  list?: keyof typeof LISTS,
): Promise<void> {
  const { page } = await (list ? openList(host, list) : openMap(host));
  const firstMs = await timeRefresh(page, refresh(0));
  await page.evaluate(() => void window.stopwatch.longTasksMs.splice(0));
  const times: number[] = [];
  for (let run = 1; run <= RUNS; run++) times.push(await timeRefresh(page, refresh(run)));
  const figure = `median ${ms(median(times))}, worst ${ms(Math.max(...times))}; first ever ${ms(firstMs)}`;
  print(`Data to painted ${list ?? 'map'}, ${what}`, figure, `< ${ms(targetMs)}`, median(times) < targetMs);
  const long = await page.evaluate(() => window.stopwatch.longTasksMs);
  const longest = long.length > 0 ? `${long.length} in ${RUNS} refreshes, longest ${ms(Math.max(...long))}` : 'none';
  print('  main-thread tasks over 50 ms, of any cause', longest, 'none', long.length === 0);
  await page.close();
}

async function dragging(host: RunningPanelHost): Promise<void> {
  const repeaters = [at(60, 0), at(-60, 40), at(0, -70)].map(({ lat, lon }) => ({ x: lon, y: lat }));
  const { page, root } = await openMap(host, { layer: 'psr', planning: true, plan: { repeaters } });
  await timeRefresh(page, survey(500)(0));
  const start = await mapPanel(root).pixelOf(at(60, 0));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (let step = 1; step <= DRAG_STEPS; step++) {
    await page.mouse.move(start.x + 60 * Math.sin(step / 6), start.y + 3 * step);
    await page.waitForFunction((count) => window.stopwatch.dragMs.length === count, step, { polling: 30 });
  }
  const times = await page.evaluate(() => window.stopwatch.dragMs);
  const figure = `median ${ms(median(times))}, 90th percentile ${ms(quantile(times, 0.9))}`;
  print('Dragging one of 3 repeaters, 500 samples', figure, '< 100 ms', quantile(times, 0.9) < 100);
  await page.close();
}

async function cancelling(host: RunningPanelHost): Promise<void> {
  const { page, root } = await openMap(host);
  const refresh = survey(5000);
  await timeRefresh(page, refresh(0));
  const drawings = async (): Promise<number> => Number(await mapPanel(root).map.getAttribute('data-drawings'));
  const [oneMs, before] = [await timeRefresh(page, refresh(1)), await drawings()];
  const burstMs = await timeRefresh(page, ...Array.from({ length: BURST }, (_, run) => refresh(run + 2)));
  const drawn = (await drawings()) - before;
  const figure = `${drawn} drawn, in ${(burstMs / oneMs).toFixed(1)} times the time of one`;
  print(`Stale work, ${BURST} refreshes of 5,000 at once`, figure, '<= 2 drawn', drawn <= 2);
  await page.close();
}

function printGrowth(what: string, before: Memory, after: Memory): void {
  const change = (key: keyof Memory, decimals: number): string =>
    `${before[key].toFixed(decimals)}>${after[key].toFixed(decimals)}`;
  const figure = `MB: page ${change('pageMb', 1)}, worker ${change('workerMb', 1)}; DOM ${change('elements', 0)}; listeners ${change('listeners', 0)}`;
  const growthMb = after.pageMb + after.workerMb - before.pageMb - before.workerMb;
  print(what, figure, `< ${MEMORY_NOISE_MB} MB more`, growthMb < MEMORY_NOISE_MB);
}

async function memory(host: RunningPanelHost, name: string): Promise<void> {
  const refresh = live(50);
  const options = name === 'map-panel' ? { baseMap: { type: 'none' } } : {};
  const panel = await host.open({ panel: `remora-${name}`, frames: refresh(0), options, width: 700, height: 400 });
  const refreshes = async (from: number, count: number): Promise<void> => {
    for (let run = from; run < from + count; run++) {
      await panel.update({ frames: refresh(run) });
      await panel.page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    }
  };
  await refreshes(1, WARM_UP_REFRESHES);
  let before = await memoryOf(panel.page);
  // Compiled code levels off, and a leak does not: the second stretch tells them apart.
  for (const [stretch, what] of [
    `Memory over ${REFRESHES} refreshes, ${name}`,
    `  and over the next ${REFRESHES}`,
  ].entries()) {
    await refreshes(1 + WARM_UP_REFRESHES + stretch * REFRESHES, REFRESHES);
    const after = await memoryOf(panel.page);
    printGrowth(what, before, after);
    before = after;
  }
  await panel.close();
}

async function main(): Promise<void> {
  const plugin = join(process.env.REMORA_DIST ?? 'dist', APP_ID);
  const panels = readdirSync(plugin).filter((name) => name.endsWith('-panel'));
  for (const name of panels) {
    const { size } = statSync(join(plugin, name, 'module.js'));
    print(`Bundle, ${name}`, `${(size / 1e3).toFixed(0)} kB`, '< 1 MB', size < 1e6);
  }
  const host = await startPanelHost();
  try {
    console.log(`Chromium ${host.browser.version()}, React 18 unless said`);
    await painting(host, '500 samples', survey(500), 300);
    await painting(host, '500 nodes x 10 reports', live(500), 300);
    await painting(host, '5,000 samples', survey(5000), 1500);
    const town = townRefreshes(2000, 20, RUNS + 1);
    await painting(host, '2,000 devices, 20 gateways', (run) => town[run], 1000);
    await painting(host, 'the same', (run) => town[run], 1000, 'network');
    await painting(host, 'the same', (run) => town[run], 1000, 'fleet');
    const react19 = await startPanelHost({ react: 19, browser: host.browser });
    await painting(react19, '500 samples, React 19', survey(500), 300).finally(() => react19.stop());
    await dragging(host);
    await cancelling(host);
    for (const name of panels) await memory(host, name);
  } finally {
    await host.stop();
  }
}

void main();
