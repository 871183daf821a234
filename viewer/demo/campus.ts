import { DAY_MS } from '@remora/core/durations';
import { SimulatedNetwork } from '@remora/core/simulation/network';
import type { Fault } from '@remora/core/simulation/network-faults';
import { startAgent } from '@remora/agent/agent/start-agent';
import type { Config } from '@remora/agent/config/schema';
import { provision } from '@remora/agent/provision/provision';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { demoConfig } from './demo-config';
import type { DemoSite, FaultSwitch, SiteContext } from './demo-site';
import { simulatePast } from './past';
import { sensorCounts } from './simulated-site';
import { storeSimulatedSurvey } from './survey';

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

function faultsOf(network: SimulatedNetwork): FaultSwitch[] {
  // Strong links, which keep answering after the drop, so that the drop can be seen.
  const strongest = [...network.nodes].sort((a, b) => network.meanPowerDbm(b) - network.meanPowerDbm(a));
  const [faulty, weak] = [strongest[3], strongest[8]];
  const switchOf = (label: string, message: string, faultAt: (startMs: number) => Fault): FaultSwitch => ({
    label,
    start() {
      const fault = faultAt(Date.now());
      network.faults.push(fault);
      return { message, mend: () => (network.faults = network.faults.filter((each) => each !== fault)) };
    },
  });
  return [
    switchOf('Node fault', `${faulty.id} has dropped 25 dB.`, (startMs) => {
      return { cause: 'node-fault', startMs, node: faulty.id, dropDb: 25 };
    }),
    switchOf('Area fade', 'The north-east has faded by 12 dB.', (startMs) => {
      return { cause: 'area-fade', startMs, centre: { x: 170, y: 170 }, radiusM: 50, dropDb: 12 };
    }),
    switchOf('Weak transmitter', `The uplink of ${weak.id} has dropped 14 dB.`, (startMs) => {
      return { cause: 'weak-node-transmitter', startMs, node: weak.id, dropDb: 14 };
    }),
    switchOf('Interference', 'Another transmitter is on the air in the south-west.', (startMs) => {
      return { cause: 'interference', startMs, centre: { x: 55, y: 55 }, radiusM: 45, lossRate: 0.5 };
    }),
  ];
}

/** A campus that speaks Radiuino bytes to the agent. The Zabbix of a given config is fed too. */
export async function startCampus({ seed, tempDir, log, atStop }: SiteContext, given?: Config): Promise<DemoSite> {
  const network = new SimulatedNetwork({ seed, marginDb: MARGIN_DB });
  const base = await radioOf(network).listen();
  atStop(base.close);

  const config = demoConfig(network, base.port, tempDir, given);
  if (config.zabbix?.api) await provision(config);
  storeSimulatedSurvey(network, config.stateDir, Date.now() - DAY_MS);
  await simulatePast(network, config, log);
  atStop((await startAgent(config, log)).stop);
  const notice = `Simulated data: ${network.nodes.length} nodes on a ${network.bounds.maxX} m campus.`;
  return { config, title: 'Campus', notice, faults: faultsOf(network) };
}
