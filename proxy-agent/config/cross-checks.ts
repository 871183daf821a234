import { isRecord, keyText, type KeyPath, type Problem } from './problem';

// These look at the config as written, not at the schema's output, so that they run when other keys are wrong too.

interface Entry {
  path: KeyPath;
  keys: Record<string, unknown>;
}

const STATION_KINDS = ['radiuino', 'lorawan', 'gateway'];

function entries(list: unknown, name: string): Entry[] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((keys: unknown, at) => (isRecord(keys) ? { path: [name, at], keys } : []));
}

/** Values that can be written in several ways. */
const PLAIN_FORMS: Record<PropertyKey, ((text: string) => string) | undefined> = {
  devEui: (text) => text.replace(/[:-]/g, '').toLowerCase(),
  gateway: (text) => text.toLowerCase(),
};

const problem = (entry: Entry, key: KeyPath, message: string): Problem => ({ path: [...entry.path, ...key], message });

/** `scope` tells apart entries that may share a value, and returns undefined for those that have none. */
function repeats(list: Entry[], key: KeyPath, scope: (keys: Entry['keys']) => unknown = () => ''): Problem[] {
  const first = new Map<string, Entry>();
  return list.flatMap((entry) => {
    const value = key.reduce<unknown>((at, step) => (isRecord(at) ? at[String(step)] : undefined), entry.keys);
    if (value === undefined) return [];
    const identity = `${scope(entry.keys)} ${PLAIN_FORMS[key[0]]?.(String(value)) ?? value}`;
    const earlier = first.get(identity);
    if (earlier) return problem(entry, key, `"${value}" is already used by ${keyText(earlier.path)}`);
    first.set(identity, entry);
    return [];
  });
}

function halfPosition(entry: Entry): Problem[] {
  const [missing, ...others] = ['lat', 'lon'].filter((key) => !(key in entry.keys));
  return missing && others.length === 0 ? [problem(entry, [missing], 'is required: give both lat and lon')] : [];
}

function stationKind(station: Entry): Problem[] {
  const kinds = STATION_KINDS.filter((kind) => kind in station.keys);
  return kinds.length === 1 ? [] : [problem(station, [], `needs exactly one of: ${STATION_KINDS.join(', ')}`)];
}

function misplaced(node: Entry, keys: string[], metricKey: string, technology: string): Problem[] {
  const inMetrics = metricsOf(node).filter(([, metric]) => metricKey in metric);
  return [
    ...keys.filter((key) => key in node.keys).map((key) => [key]),
    ...inMetrics.map(([name]) => ['metrics', name, metricKey]),
  ].map((path) => problem(node, path, `is only for ${technology} nodes`));
}

function metricsOf({ keys }: Entry): [string, Record<string, unknown>][] {
  return Object.entries(isRecord(keys.metrics) ? keys.metrics : {}).flatMap(([name, metric]) =>
    isRecord(metric) ? [[name, metric]] : [],
  );
}

function polledNode(node: Entry, radiuino: unknown): Problem[] {
  const problems = misplaced(node, ['devEui', 'device'], 'field', 'LoRaWAN');
  if (!('address' in node.keys)) problems.push(problem(node, ['address'], 'is required for a Radiuino node'));
  if (isRecord(radiuino) && Number(node.keys.address) === Number(radiuino.address ?? 0)) {
    problems.push(problem(node, ['address'], "is the base's own address"));
  }
  const unwired = metricsOf(node).filter(([, metric]) => !('adc' in metric));
  return [...problems, ...unwired.map(([name]) => problem(node, ['metrics', name, 'adc'], 'is required'))];
}

function nodeOnStation(node: Entry, stations: Map<string, Entry>): Problem[] {
  if (node.keys.station === undefined) return [];
  const station = stations.get(String(node.keys.station));
  if (!station) {
    const known = [...stations.keys()].slice(0, 10).join(', ') || 'none';
    return [problem(node, ['station'], `"${node.keys.station}" is not under stations (there: ${known})`)];
  }
  if ('radiuino' in station.keys) return polledNode(node, station.keys.radiuino);
  if ('lorawan' in station.keys) return misplaced(node, ['address', 'outputs'], 'adc', 'Radiuino');
  const isGateway = 'gateway' in station.keys;
  return isGateway ? [problem(node, ['station'], 'must be the station with the lorawan section, not a gateway')] : [];
}

function unknownClients(nodes: Entry[], clients: Entry[]): Problem[] {
  const ids = new Set(clients.map(({ keys }) => String(keys.id)));
  return nodes
    .filter(({ keys }) => ids.size > 0 && 'client' in keys && !ids.has(String(keys.client)))
    .map((node) => problem(node, ['client'], `"${node.keys.client}" is not under clients`));
}

/** Faults that lie between keys: repeated names, references to nothing, keys of the wrong radio technology. */
export function crossCheck(config: unknown): Problem[] {
  if (!isRecord(config)) return [];
  const [stations, nodes, clients] = ['stations', 'nodes', 'clients'].map((name) => entries(config[name], name));
  const stationsById = new Map(stations.map((station) => [String(station.keys.id), station]));
  return [
    ...repeats([...stations, ...nodes], ['id']),
    ...repeats(clients, ['id']),
    ...repeats(stations, ['radiuino', 'port']),
    ...repeats(stations, ['gateway']),
    ...['address', 'devEui', 'device'].flatMap((key) => repeats(nodes, [key], (keys) => keys.station)),
    ...[...stations, ...nodes].flatMap(halfPosition),
    ...stations.flatMap(stationKind),
    ...nodes.flatMap((node) => nodeOnStation(node, stationsById)),
    ...unknownClients(nodes, clients),
  ];
}
