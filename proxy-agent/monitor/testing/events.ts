import { parseConfig } from '../../config/load';
import type { Lost, Received } from '../../sources/source';

export const T0 = Date.UTC(2026, 0, 1);

export const polledConfig = (ids: string[], more = {}) =>
  parseConfig({
    site: 's',
    stations: [{ id: 'base', lat: 10, lon: 20, radiuino: { port: '/dev/null' } }],
    nodes: ids.map((id, at) => ({ id, station: 'base', address: at + 1, lat: 11, lon: 21 })),
    report: { sparse: false },
    ...more,
  });

export const lorawanConfig = (ids: string[], more = {}) =>
  parseConfig({
    site: 's',
    stations: [{ id: 'ns', lorawan: { url: 'mqtt://127.0.0.1' } }],
    nodes: ids.map((id) => ({ id, station: 'ns' })),
    ...more,
  });

export const reply = (node: string, timeMs: number, more: Partial<Received> = {}): Received => ({
  ...{ kind: 'received', node, timeMs, downDbm: -80 },
  receptions: [{ station: 'base', upDbm: -70 }],
  ...more,
});

export const lost = (node: string, timeMs: number): Lost => ({ kind: 'lost', node, timeMs, count: 1 });

export const uplink = (
  node: string,
  timeMs: number,
  counter: number,
  heard: Record<string, number> = { gw: -90 },
): Received => ({
  ...{ kind: 'received', node, timeMs, counter },
  receptions: Object.entries(heard).map(([station, upDbm]) => ({ station, upDbm, snrDb: 5 })),
});
