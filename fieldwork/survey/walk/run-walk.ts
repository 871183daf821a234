import { countOf } from '@remora/core/render/format';
import { UserError } from '@remora/core/user-error';
import { stopSignal } from '@remora/agent/stop-signal';
import { loadConfig, parseConfig } from '@remora/agent/config/load';
import type { Config } from '@remora/agent/config/schema';
import type { StationConfig } from '@remora/agent/config/stations';
import { positionOf, type TypedPlace } from '../../input/places';
import { GpsReceiver } from './gps-receiver';
import { Itinerary, readPlannedStops } from './itinerary';
import { Probe } from './probe';
import { walkWithProbe, type Walk } from './probe-walk';
import { TrackerSource } from './tracker-source';
import { walkWithTracker } from './tracker-walk';
import { WalkFile } from './walk-file';

export interface WalkOptions {
  out: string;
  plan?: string;
  config?: string;
  via?: string;
  port?: string;
  baud?: number;
  timeout?: number;
  address?: number;
  node?: string;
  station?: TypedPlace[];
  carry: 'node' | 'base';
  tracker?: string;
  mqtt?: string;
  mqttUser?: string;
  gps?: string;
  gpsBaud: number;
  maxHdop: number;
  maxLosses: number;
  /** In percentage points. */
  precision: number;
  maxPackets: number;
}

type StationWith<Kind extends keyof StationConfig> = StationConfig & Required<Pick<StationConfig, Kind>>;

interface Radio {
  run(walk: Walk): Promise<void>;
  close?(): Promise<void>;
}

export async function runWalk(flags: WalkOptions): Promise<void> {
  const config = configOf(flags);
  const stops = flags.plan ? await readPlannedStops(flags.plan) : [];
  const stopper = new AbortController();
  const radio = flags.tracker ? trackerRadio(config, flags, flags.tracker) : await probeRadio(config, flags);
  let gps: GpsReceiver | undefined;
  let file: WalkFile | undefined;
  try {
    if (flags.gps) gps = await GpsReceiver.open({ port: flags.gps, baud: flags.gpsBaud, maxHdop: flags.maxHdop });
    file = new WalkFile(flags.out, config.simulated);
    if (file.points.size > 0) console.error(`Resuming ${flags.out}, which has ${countOf(file.points.size, 'point')}.`);
    void stopSignal().then(() => stopper.abort());
    const rule = { maxLosses: flags.maxLosses, precision: flags.precision / 100, maxPackets: flags.maxPackets };
    await radio.run({ file, rule, itinerary: new Itinerary(stops, file.points), gps, signal: stopper.signal });
    console.error(`${flags.out} has ${countOf(file.points.size, 'point')}. The same command goes on from here.`);
  } finally {
    file?.close();
    await Promise.all([gps?.close(), radio.close?.()]);
  }
}

/** A survey comes before the network, so flags can stand in for a config file. */
function configOf(flags: WalkOptions): Config {
  if (flags.config) return loadConfig(flags.config, { unused: ['zabbix', 'grafana', 'alerts', 'clients'] });
  const { port, baud, timeout, mqtt, mqttUser, tracker } = flags;
  if (!(tracker ? mqtt : port)) {
    throw new UserError(
      'Say what to measure with: --port and --address for a Radiuino probe, or --mqtt and --tracker for a LoRaWAN tracker. --config can stand in for --port or --mqtt.',
    );
  }
  const lorawan = { url: mqtt, username: mqttUser, password: process.env.REMORA_MQTT_PASSWORD };
  const radio = tracker ? { lorawan } : { radiuino: { port, baud, timeout: timeout && `${timeout}ms` } };
  return parseConfig({ site: 'walk', stations: [{ id: 'base', ...radio }] });
}

/** The station of that kind: the one that the node or `--via` names, or the only one. */
function stationOf<Kind extends 'radiuino' | 'lorawan'>(config: Config, kind: Kind, id?: string): StationWith<Kind> {
  const all = config.stations.filter((station): station is StationWith<Kind> => station[kind] !== undefined);
  const chosen = all.filter((station) => station.id === (id ?? station.id));
  if (chosen.length === 1) return chosen[0];
  if (all.length === 0) throw new UserError(`The config has no station with a ${kind} section.`);
  throw new UserError(
    `Choose the station with --via. Those with a ${kind} section are: ${all.map((one) => one.id).join(', ')}.`,
  );
}

function trackerRadio(config: Config, flags: WalkOptions, tracker: string): Radio {
  const node = config.nodes.find(({ id }) => id === tracker);
  const { id, lorawan } = stationOf(config, 'lorawan', flags.via ?? node?.station);
  const source = new TrackerSource(config, { id, lorawan }, tracker);
  return { run: (walk) => walkWithTracker(walk, source, flags.maxHdop) };
}

async function probeRadio(config: Config, flags: WalkOptions): Promise<Radio> {
  const named = config.nodes.find(({ id }) => id === flags.node);
  if (flags.node && !named) throw new UserError(`The config has no node "${flags.node}".`);
  const address = flags.address ?? named?.address;
  if (address === undefined)
    throw new UserError("Give the probe's radio address with --address, or its id in the config with --node.");
  const { id, lat, lon, radiuino } = stationOf(config, 'radiuino', flags.via ?? named?.station);
  // Every poll sets the node's outputs, so a node in service keeps those of the config.
  const node = config.nodes.find((one) => one.station === id && one.address === address);
  const typed = flags.station && positionOf(flags.station[0], false, '--station');
  const configured = lat !== undefined && lon !== undefined ? { lat, lon } : undefined;
  const stationPosition = typed ? { lat: typed.y, lon: typed.x } : configured;
  const probe = await Probe.open({
    radiuino,
    address,
    outputs: node?.outputs,
    carriesBase: flags.carry === 'base',
  });
  return {
    run: (walk) => walkWithProbe(walk, probe, { station: flags.config && id, stationPosition }),
    close: () => probe.close(),
  };
}
