import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import { startAgent } from '@remora/agent/agent/start-agent';
import type { Config } from '@remora/agent/config/schema';
import type { Logger } from '@remora/agent/log';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { openLocalHistory } from '../server/open-source';
import { startViewer, type Viewer, type ViewerOptions } from '../server/start-viewer';
import { demoConfig } from './demo-config';
import { faultButtons } from './fault-buttons';
import { simulatePast } from './past';
import { sensorCounts } from './simulated-site';
import { storeSimulatedSurvey } from './survey';

export interface DemoOptions extends Pick<ViewerOptions, 'host' | 'port'> {
  seed: number;
  /** Its Zabbix is fed too. */
  config?: Config;
}

/** Some nodes stand near the edge of coverage, as on a real campus. */
const MARGIN_DB = 3;

function radioOf(network: SimulatedNetwork): SimulatedBase {
  return new SimulatedBase(({ node: address }) => {
    const node = network.nodes[address - 1];
    const nowMs = Date.now();
    const result = node ? network.poll(node, nowMs) : 'lost-down';
    return typeof result === 'string' ? result : { ...result, adc: sensorCounts(node, nowMs) };
  });
}

/** A simulated campus that speaks Radiuino bytes to the real agent, and the viewer on that agent's history. */
export async function startDemo(
  { seed, config: given, host, port }: DemoOptions,
  log: Logger,
): Promise<Viewer & { site: string }> {
  const cleanUps: (() => unknown)[] = [];
  const stop = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  try {
    const tempDir = mkdtempSync(join(tmpdir(), 'remora-demo-'));
    cleanUps.push(() => rmSync(tempDir, { recursive: true, force: true }));
    const network = new SimulatedNetwork({ seed, marginDb: MARGIN_DB });
    const base = await radioOf(network).listen();
    cleanUps.push(base.close);

    const config = demoConfig(network, base.port, tempDir, given);
    if (config.zabbix?.api) await provision(config);
    storeSimulatedSurvey(network, config.stateDir, Date.now() - 86_400_000);
    await simulatePast(network, config, log);
    cleanUps.push((await startAgent(config, log)).stop);

    const history = openLocalHistory(config);
    cleanUps.push(() => history.close?.());
    const notice = `Simulated data: ${network.nodes.length} nodes on a ${network.bounds.maxX} m campus.`;
    const viewer = await startViewer({
      ...history,
      host,
      port,
      notice,
      actions: faultButtons(network),
      refresh: '5s',
      offline: true,
    });
    cleanUps.push(viewer.stop);
    return { url: viewer.url, site: config.site, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
