// From frames to painted Link panel, in Chromium, on made-up reports.
import { MINUTE_MS } from '@remora/core/durations';
import { median } from '@remora/core/statistics';
import type { Report } from '@remora/core/report/report';
import { seededRandom } from '@remora/core/random';
import { reportsOf } from '@remora/plugin/link-panel/testing/reports';
import { reportFrames, startPanelHost } from '../e2e/support/viewer';

const RUNS = 5;
const random = seededRandom(1);
const bits = (count: number): string => Array.from({ length: count }, () => (random.uniform() < 0.97 ? 1 : 0)).join('');
const dbm = (): number => -85 + Math.round(12 * random.uniform()) / 2;
const network = (nodes: number, minutes: number): Report[] =>
  Array.from({ length: nodes }, (_, at) => reportsOf(`n${at}`, bits(60 * minutes), { perReport: 60, dbm })).flat();

const CASES: [name: string, targetMs: number, reports: () => Report[]][] = [
  [
    'One link, a month of hourly roll-ups',
    300,
    () => reportsOf('n1', bits(720 * 3600), { perReport: 3600, everyMs: 60 * MINUTE_MS, dbm, all: { rollup: 'hour' } }),
  ],
  ['One link, a day of reports', 300, () => network(1, 1440)],
  ['500 links, 10 reports each', 300, () => network(500, 10)],
  ['5,000 links, 10 reports each', 3000, () => network(5000, 10)],
];

async function main(): Promise<void> {
  const host = await startPanelHost();
  try {
    for (const [name, targetMs, reports] of CASES) {
      const { page, close } = await host.open({ panel: 'remora-link-panel', frames: [], width: 1200, height: 500 });
      const json = JSON.stringify(reportFrames(reports()));
      const timesMs = await page.evaluate(
        async ([text, runs]) => {
          const times = [];
          for (let run = 0; run < runs; run++) {
            // An empty panel between the runs, so that no parsed report is remembered.
            await window.panelHost.update({ frames: [] });
            const frames = JSON.parse(text);
            const startMs = performance.now();
            await window.panelHost.update({ frames });
            while (!document.querySelector('[data-testid=strip-sent], [data-testid=link-scatter] circle')) {
              await new Promise(requestAnimationFrame);
            }
            await new Promise(requestAnimationFrame);
            await new Promise((done) => setTimeout(done));
            times.push(performance.now() - startMs);
          }
          return times;
        },
        [json, RUNS] as const,
      );
      console.log(
        `${name}: ${Math.round(median(timesMs))} ms (target ${targetMs} ms), ${(json.length / 1e6).toFixed(1)} MB`,
      );
      await close();
    }
  } finally {
    await host.stop();
  }
}

void main();
