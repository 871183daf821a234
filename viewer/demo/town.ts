import { SECOND_MS } from '@remora/core/durations';
import { TOWN_FAULT_KINDS, type TownFault, type TownFaultKind } from '@remora/core/simulation/town/faults';
import { SimulatedTown } from '@remora/core/simulation/town/town';
import { startAgent } from '@remora/agent/agent/start-agent';
import { parseConfig } from '@remora/agent/config/load';
import { startBroker, type Broker } from './broker';
import type { DemoSite, FaultSwitch, SiteContext } from './demo-site';
import { simulateTownPast, townStartMs } from './town-past';

/** Far quicker than real meters, so that an injected fault shows within minutes. */
const SIZE = { devices: 160, gateways: 4, periodsMs: [15 * SECOND_MS, 20 * SECOND_MS, 30 * SECOND_MS] };
const STATS_EVERY_MS = 10 * SECOND_MS;
const PUBLISH_EVERY_MS = 200;

const LABELS: Record<TownFaultKind, string> = {
  'gateway-dead': 'Gateway dead',
  'gateway-deaf': 'Gateway deaf',
  'node-dead': 'Node dead',
  'node-weak': 'Node weak',
  'area-fade': 'Area fade',
  'channel-jam': 'Channel jam',
  'join-loop': 'Join loop',
  'backhaul-loss': 'Backhaul loss',
  'duty-cycle': 'Duty cycle',
};

function whatHappened(fault: TownFault): string {
  switch (fault.kind) {
    case 'gateway-dead':
      return `${fault.gateway} has lost power.`;
    case 'gateway-deaf':
      return `${fault.gateway} hears ${fault.dropDb} dB less.`;
    case 'node-dead':
      return `${fault.device} has stopped sending.`;
    case 'node-weak':
      return `${fault.device} has dropped ${fault.dropDb} dB.`;
    case 'area-fade':
      return `One quarter has faded by ${fault.dropDb} dB.`;
    case 'channel-jam':
      return `${fault.mhz} MHz is jammed.`;
    case 'join-loop':
      return `${fault.device} keeps joining.`;
    case 'backhaul-loss':
      return `${100 * fault.lossRate}% of the frames never reach the server.`;
    case 'duty-cycle':
      return `${fault.device} sends all the time.`;
  }
}

function faultsOf(town: SimulatedTown, broker: Broker): FaultSwitch[] {
  const onTheAir = TOWN_FAULT_KINDS.map((kind): FaultSwitch => ({
    label: LABELS[kind],
    start() {
      const fault = town.inject(kind, Date.now());
      return { message: whatHappened(fault), mend: () => (town.faults = town.faults.filter((each) => each !== fault)) };
    },
  }));
  const stopBroker: FaultSwitch['start'] = () => {
    broker.setAway(true);
    return { message: 'The broker has stopped.', mend: () => broker.setAway(false) };
  };
  return [...onTheAir, { label: 'Broker away', start: stopBroker }];
}

/** A LoRaWAN town whose ChirpStack messages reach the agent over MQTT. */
export async function startTown({ seed, tempDir, log, atStop }: SiteContext, site: string): Promise<DemoSite> {
  const town = new SimulatedTown({ seed, startMs: townStartMs(Date.now()), statsEveryMs: STATS_EVERY_MS, ...SIZE });
  const broker = await startBroker();
  atStop(broker.close);
  const gateways = town.layout.gateways.map(({ name, eui }) => ({ id: name, gateway: eui }));
  const stations = [{ id: 'chirpstack', lorawan: { url: broker.url } }, ...gateways];
  const config = parseConfig({ site, stateDir: tempDir, simulated: true, report: { every: '5s' }, stations });

  await simulateTownPast(town, config, log);
  atStop((await startAgent(config, log)).stop);
  const timer = setInterval(() => {
    for (const { topic, payload } of town.messagesUntil(Date.now())) broker.publish(topic, payload);
  }, PUBLISH_EVERY_MS);
  atStop(() => clearInterval(timer));
  const notice = `Simulated data: ${SIZE.devices} devices.`;
  return { config, title: 'Town', notice, faults: faultsOf(town, broker) };
}
