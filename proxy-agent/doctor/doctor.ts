import type { Config } from '../config/schema';
import type { StationConfig } from '../config/stations';
import { radioOf } from '../sources/registry';
import { isStateDirLocked } from '../spool/lock';
import { checkClock } from './clock';
import { examine, type Finding } from './finding';
import { checkSpool, checkStateDir } from './state';
import { examineZabbix } from './zabbix';

async function examineStation(station: StationConfig, config: Config, isAgentRunning: boolean): Promise<Finding[]> {
  const own = radioOf(station);
  if (!own) return [];
  const nodes = config.nodes.filter((node) => node.station === station.id);
  const { subject, run } = own.radio.check(own.settings, { nodes, isAgentRunning });
  return examine(`${subject} ${station.id}`, run);
}

/** Checks everything that the agent depends on, from the radio to Zabbix. */
export async function examineSite(config: Config): Promise<Finding[]> {
  const isAgentRunning = isStateDirLocked(config.stateDir);
  const zabbixChecks = config.zabbix
    ? [examineZabbix(config, config.zabbix)]
    : [
        examine('trapper', () => [['skip', 'There is no zabbix section, so values stay in the local history.']]),
        examine('clock', () => checkClock(undefined)),
      ];
  const findings = await Promise.all([
    examine('state', () => checkStateDir(config)),
    examine('spool', () => checkSpool(config, isAgentRunning)),
    examine('stations', () => (config.stations.length > 0 ? [] : [['warn', 'The config has none to listen to.']])),
    ...config.stations.map((station) => examineStation(station, config, isAgentRunning)),
    ...zabbixChecks,
  ]);
  return findings.flat();
}
