import { DAY_MS } from '@remora/core/durations';
import type { SimulatedNetwork, SimulatedNode } from '@remora/core/simulation/network';
import { scaled } from '@remora/agent/sources/scale';
import type { Outcome } from '@remora/agent/sources/source';

const METRICS = {
  battery: { adc: 0, scale: 0.004, offset: 0, unit: 'V' },
  temperature: { adc: 1, scale: 0.1, offset: -20, unit: '°C' },
};

/** What a node's sensors put on AD0 and AD1. */
export function sensorCounts({ address }: SimulatedNode, timeMs: number): number[] {
  const { battery, temperature } = METRICS;
  const volts = 3.3 - (address % 7) * 0.03;
  const celsius =
    21 + (address % 5) + 5 * Math.sin((2 * Math.PI * timeMs) / DAY_MS) + 0.4 * Math.sin(timeMs / 200_000 + address);
  return [Math.round(volts / battery.scale), Math.round((celsius - temperature.offset) / temperature.scale)];
}

/** The `stations` and `nodes` of a config for the network, as they would stand in the file. */
export function siteSections(network: SimulatedNetwork, radiuino: object): { stations: object[]; nodes: object[] } {
  const place = ({ lat, lon }: { lat: number; lon: number }): object => ({
    lat: +lat.toFixed(6),
    lon: +lon.toFixed(6),
  });
  const { station, nodes } = network;
  return {
    stations: [{ id: station.id, ...place(station), radiuino }],
    nodes: nodes.map((node) => ({
      id: node.id,
      station: station.id,
      address: node.address,
      ...place(node),
      metrics: METRICS,
    })),
  };
}

/** Returns a function that polls every node once, with no bytes and no waiting: hours of a network take a moment. */
export function instantPoller(network: SimulatedNetwork): (timeMs: number) => Outcome[] {
  const losses = network.nodes.map(() => ({ down: 0, up: 0 }));
  return (timeMs) =>
    network.nodes.map((node, at): Outcome => {
      const result = network.poll(node, timeMs);
      if (typeof result === 'string') {
        losses[at][result === 'lost-down' ? 'down' : 'up']++;
        return { kind: 'lost', node: node.id, timeMs, count: 1 };
      }
      const earlierLosses = losses[at];
      losses[at] = { down: 0, up: 0 };
      const counts = sensorCounts(node, timeMs);
      const reading = (metric: typeof METRICS.battery): number => scaled(counts[metric.adc], metric);
      return {
        kind: 'received',
        node: node.id,
        timeMs,
        downDbm: inRadioSteps(result.downDbm),
        receptions: [{ station: network.station.id, upDbm: inRadioSteps(result.upDbm) }],
        readings: { battery: reading(METRICS.battery), temperature: reading(METRICS.temperature) },
        earlierLosses,
      };
    });
}

function inRadioSteps(powerDbm: number): number {
  return Math.round(powerDbm * 2) / 2;
}
