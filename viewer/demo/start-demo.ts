import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Config } from '@remora/agent/config/schema';
import type { Logger } from '@remora/agent/log';
import type { HistorySource } from '../protocol/protocol';
import { openLocalHistory } from '../server/open-source';
import { startViewer, type Viewer, type ViewerOptions } from '../server/start-viewer';
import { startCampus } from './campus';
import { buttonsOf, type SiteContext } from './demo-site';
import { startTown } from './town';

export interface DemoOptions extends Pick<ViewerOptions, 'host' | 'port'> {
  seed: number;
  /** Its Zabbix is fed too, with the campus. */
  config?: Config;
}

export interface Demo extends Viewer {
  /** The campus's. */
  site: string;
  townUrl: string;
}

/** Each source answers only for its own hosts and items. */
function together(sources: HistorySource[]): HistorySource {
  const all = async <Found>(ask: (source: HistorySource) => Promise<Found[]>): Promise<Found[]> =>
    (await Promise.all(sources.map(ask))).flat();
  return {
    ...sources[0],
    hosts: () => all((source) => source.hosts()),
    items: (request) => all((source) => source.items(request)),
    history: (request) => all((source) => source.history(request)),
  };
}

/** A campus and a town, each watched by the real agent, and the viewer on their histories. */
export async function startDemo({ seed, config: given, host, port }: DemoOptions, log: Logger): Promise<Demo> {
  const cleanUps: (() => unknown)[] = [];
  const stop = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  const newContext = (): SiteContext => {
    const tempDir = mkdtempSync(join(tmpdir(), 'remora-demo-'));
    cleanUps.push(() => rmSync(tempDir, { recursive: true, force: true }));
    return { seed, tempDir, log, atStop: (cleanUp) => cleanUps.push(cleanUp) };
  };
  try {
    // The town first: while its past is made, the campus's polls would time out.
    const town = await startTown(newContext(), given?.site === 'town' ? 'lorawan-town' : 'town');
    const campus = await startCampus(newContext(), given);
    const sites = [campus, town];
    const histories = sites.map(({ config }) => openLocalHistory(config));
    cleanUps.push(() => histories.map((history) => history.close?.()));
    const viewer = await startViewer({
      ...histories[0],
      source: together(histories.map(({ source }) => source)),
      host,
      port,
      notice: campus.notice,
      sites: sites.map(({ config, title, notice }) => ({ id: config.site, title, notice })),
      actions: sites.flatMap(buttonsOf),
      refresh: '5s',
      offline: true,
    });
    cleanUps.push(viewer.stop);
    return { url: viewer.url, townUrl: `${viewer.url}?var-site=${town.config.site}`, site: campus.config.site, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
