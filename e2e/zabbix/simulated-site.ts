import { MINUTE_MS } from '@remora/core/durations';
import type { Config } from '@remora/agent/config/schema';
import { Monitor } from '@remora/agent/monitor/monitor';
import { ItemValues } from '@remora/agent/provision/item-values';
import type { Outcome } from '@remora/agent/sources/source';
import type { SimulatedNetwork, SimulatedNode } from '@remora/core/simulation/network';
import type { PollResult } from '@remora/core/simulation/network-link';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { EMPTY_SPOOL } from './crafted';
import { siteConfig, type ZabbixAddress } from './site';

/** A Radiuino base polls every second; a LoRaWAN device speaks every ten minutes. */
export const PACKET_EVERY_MS = { radiuino: 1000, lorawan: 10 * MINUTE_MS };

export type Technology = keyof typeof PACKET_EVERY_MS;

export interface Stretch {
  startMs: number;
  endMs: number;
  /** Called before each minute, to inject and mend faults. */
  eachMinute?(timeMs: number, monitor: Monitor): void;
  /** Changes a packet's fate in ways that the simulator's own faults do not. Null means that it was never sent. */
  distort?(result: PollResult, node: SimulatedNode, timeMs: number): PollResult | null;
  readings?(node: SimulatedNode, timeMs: number): Record<string, number>;
}

export function networkConfig(
  zabbix: ZabbixAddress,
  site: string,
  network: SimulatedNetwork,
  technology: Technology,
  { node: nodeSettings, ...more }: { node?: object; [section: string]: unknown } = {},
) {
  const { id, lat, lon } = network.station;
  const isPolled = technology === 'radiuino';
  const stations = isPolled
    ? [{ id, lat, lon, radiuino: { port: '/dev/null' } }]
    : [
        { id: 'server', lorawan: { url: 'mqtt://127.0.0.1:1' } },
        { id, lat, lon, gateway: id },
      ];
  const nodes = network.nodes.map(({ id, lat, lon, address }) => ({
    id,
    lat,
    lon,
    station: stations[0].id,
    address: isPolled ? address : undefined,
    ...nodeSettings,
  }));
  return siteConfig(zabbix, site, nodes, { simulated: true, stations, ...more });
}

function outcomeOf(result: PollResult, node: string, timeMs: number, counter?: number): Outcome | null {
  if (typeof result === 'string') return counter === undefined ? { kind: 'lost', node, timeMs, count: 1 } : null;
  const receptions = [
    { station: 'base', upDbm: result.upDbm, ...(counter === undefined ? { lqi: 40 } : { snrDb: 8 }) },
  ];
  const heard = counter === undefined ? { downDbm: result.downDbm } : { counter, spreadingFactor: 7 };
  return { kind: 'received', node, timeMs, receptions, ...heard };
}

/** What the agent would send for a simulated network: the real Monitor, run through a past time. */
export function* agentValues(config: Config, network: SimulatedNetwork, stretch: Stretch): Generator<ItemValue> {
  const { startMs, endMs, eachMinute, distort = (result) => result, readings } = stretch;
  const isPolled = config.stations[0].radiuino !== undefined;
  const everyMs = PACKET_EVERY_MS[isPolled ? 'radiuino' : 'lorawan'];
  const monitor = new Monitor(config);
  monitor.configure(config, startMs);
  const clients = new Map(config.nodes.map(({ id, client }) => [id, client]));
  const items = new ItemValues(config.site, (node) => clients.get(node));
  const sentSoFar = network.nodes.map(() => 0);
  monitor.record({ kind: 'connection', station: config.stations[0].id, timeMs: startMs, connected: true });

  for (let minuteMs = startMs; minuteMs < endMs; minuteMs += MINUTE_MS) {
    eachMinute?.(minuteMs, monitor);
    const stepMs = Math.min(everyMs, MINUTE_MS);
    for (let tickMs = minuteMs; tickMs < minuteMs + MINUTE_MS; tickMs += stepMs) {
      for (const [at, node] of network.nodes.entries()) {
        const timeMs = startMs + Math.floor((sentSoFar[at] + at / network.nodes.length) * everyMs);
        if (timeMs >= tickMs + stepMs) continue;
        const counter = sentSoFar[at]++;
        const result = distort(network.poll(node, timeMs), node, timeMs);
        const outcome = result && outcomeOf(result, node.id, timeMs, isPolled ? undefined : counter);
        if (outcome?.kind === 'received') outcome.readings = readings?.(node, timeMs);
        for (const reading of outcome ? monitor.record(outcome) : []) yield* items.reading(reading);
      }
    }
    const round = monitor.round(minuteMs + MINUTE_MS);
    yield* items.statuses(round.statuses, EMPTY_SPOOL);
    yield* items.closed(round);
  }
}

/** A filter that drops each status whose incidents are those of the one before: they would be most of what is stored. */
export function noSteadyStatus(): (value: ItemValue) => boolean {
  const last = new Map<string, string>();
  return ({ host, key, value }) => {
    if (key !== 'remora.status') return true;
    const [before, incidents] = [last.get(host), JSON.stringify(JSON.parse(String(value)).incidents)];
    last.set(host, incidents);
    return incidents !== before;
  };
}
