import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import sirv from 'sirv';
import { deviceHost, ITEMS } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import { itemFrames, mergeIfWide, padLateStarts, type ItemSeries } from '@remora/plugin/data/testing/zabbix-frames';
import { launchChromium } from './chromium';
import { builtPanelHost } from './panel-host/build';
import type { PanelScene } from './panel-host/scene';

export type { PanelScene };
export type RunningPanelHost = Awaited<ReturnType<typeof startPanelHost>>;
export type OpenPanel = Awaited<ReturnType<RunningPanelHost['open']>>;

/** Text items as the Zabbix data source returns them: padded, and merged into one wide frame when they start alike. */
export const textFrames = (series: ItemSeries[]) => mergeIfWide(padLateStarts(itemFrames(series, 'string', 'A')));

/** The reports of any number of nodes, each oldest first, as a query for the report items returns them. */
export function reportFrames(reports: Report[], site = 'campus') {
  const series = new Map<string, ItemSeries>();
  for (const report of reports) {
    const item = { host: deviceHost(site, report.node), ...(report.rollup ? ITEMS.hourly : ITEMS.report) };
    const entry = series.get(item.host + item.key) ?? { ...item, times: [], values: [] };
    series.set(item.host + item.key, entry);
    entry.times.push(report.time);
    entry.values.push(JSON.stringify(report));
  }
  return textFrames([...series.values()]);
}

/** Collects what a page must never do: throw, log an error, or ask anything of another origin. */
export function watchPage(page: Page, origin: string) {
  const errors: string[] = [];
  const outsideRequests: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(origin)) outsideRequests.push(request.url());
  });
  return { errors, outsideRequests };
}

interface HostOptions {
  react?: 18 | 19;
  /** The packages of the oldest Grafana that the plugin declares, in place of the current ones. */
  grafana?: 'oldest';
  browser?: Browser;
}

/** Serves the built plugin in a page that shows one panel at a time. A browser given here is left open by `stop`. */
export async function startPanelHost({ react = 18, grafana, browser: given }: HostOptions = {}) {
  const [folder, browser] = await Promise.all([builtPanelHost(react, grafana), given ?? launchChromium()]);
  const pageFiles = sirv(folder, { single: true, maxAge: 3600 });
  const pluginFiles = sirv(resolve(process.env.REMORA_DIST ?? 'dist'), { dev: true });
  const server = createServer((request, response) => {
    const isPlugin = request.url?.startsWith('/public/plugins/');
    if (isPlugin) request.url = request.url?.slice('/public/plugins'.length);
    (isPlugin ? pluginFiles : pageFiles)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // One context, so that later pages start from the browser's cache of compiled code.
  const context = await browser.newContext({ timezoneId: 'UTC', locale: 'en-US' });
  context.setDefaultTimeout(60_000);

  return {
    browser,
    async open(scene: PanelScene) {
      const page = await context.newPage();
      const watched = watchPage(page, origin);
      // As text: Playwright's own serialiser is slow on large frames.
      const update = (change: Partial<PanelScene>) =>
        page.evaluate((json) => window.panelHost.update(JSON.parse(json)), JSON.stringify(change));
      await page.setViewportSize({
        width: Math.max(1280, (scene.width ?? 0) + 400),
        height: Math.max(800, (scene.height ?? 0) + 16),
      });
      await page.goto(origin);
      await update(scene);
      return {
        page,
        ...watched,
        /** The panel's element, for text and screenshots. */
        root: page.locator('#panel'),
        update,
        options: () => page.evaluate(() => window.panelHost.options),
        hover: (timeMs: number | null) => page.evaluate((time) => window.panelHost.hover(time), timeMs),
        close: () => page.close(),
      };
    },
    async stop() {
      await (given ? context : browser).close();
      server.closeAllConnections();
      server.close();
    },
  };
}
