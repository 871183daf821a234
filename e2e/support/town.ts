import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SimulatedTown } from '@remora/core/simulation/town/town';

/** Writes the town's log, and a config that names its gateways, for `remora view` or `replayLog`. */
export function writeTown(folder: string, town: SimulatedTown, endMs: number) {
  const [log, config] = [join(folder, 'town.ndjson'), join(folder, 'town.yaml')];
  const lines = Array.from(town.messagesUntil(endMs), (message) => JSON.stringify(message));
  writeFileSync(log, lines.join('\n'));
  const server = { id: 'chirpstack', lorawan: { url: 'mqtt://broker.invalid', maxDevices: town.devices.length } };
  const gateways = town.layout.gateways.map(({ name, eui }) => ({ id: name, gateway: eui }));
  writeFileSync(config, JSON.stringify({ site: 'town', simulated: true, stations: [server, ...gateways] }));
  return { log, config };
}
