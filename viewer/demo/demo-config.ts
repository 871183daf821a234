import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { parseConfig } from '@remora/agent/config/load';
import type { Config } from '@remora/agent/config/schema';
import { siteSections } from './simulated-site';

/** Quicker than a real base, so that an injected fault shows within seconds. */
const RADIO = { timeout: '40ms', pollEvery: '500ms', bootWait: '1s' };
const REPORT = { every: '5s', window: 300 };
const NODES_PER_CLIENT = 6;

/**
 * The simulated site, feeding whatever Zabbix and Grafana the user's config names. If that config describes a real
 * network, the demo keeps out of its hosts, clients and state.
 */
export function demoConfig(network: SimulatedNetwork, port: string, tempDir: string, given?: Config): Config {
  const own = parseConfig({
    site: 'campus',
    stateDir: tempDir,
    simulated: true,
    report: REPORT,
    clients: [{ id: 'greenhouse', name: 'Greenhouse (simulated)' }],
    ...siteSections(network, { ...RADIO, port }),
  });
  const config = { ...own };
  if (given) {
    const { site, stateDir, zabbix, spool, grafana, clients } = given;
    const isReal = given.stations.length > 0;
    Object.assign(config, { zabbix, spool });
    if (isReal) config.site = `${site}-demo`;
    else Object.assign(config, { site, stateDir, grafana, clients: clients.length > 0 ? clients : own.clients });
  }
  config.nodes = own.nodes.map((node, at) => ({
    ...node,
    client: config.clients[Math.floor(at / NODES_PER_CLIENT)]?.id,
  }));
  return config;
}
