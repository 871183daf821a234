import { isRecord, type Problem } from '../config-fields/problem';
import { problemAt, repeats, writtenEntries, writtenMetrics, type Written } from '../config-fields/written';
import { RADIO_LIST } from '../sources/registry';

const STATION_KINDS = [...RADIO_LIST.map(([name]) => name), 'gateway'];
const EITHER = new Intl.ListFormat('en-GB', { type: 'disjunction' });

function halfPosition(entry: Written): Problem[] {
  const [missing, ...others] = ['lat', 'lon'].filter((key) => !(key in entry.keys));
  return missing && others.length === 0 ? [problemAt(entry, [missing], 'is required: give both lat and lon')] : [];
}

function stationKind(station: Written): Problem[] {
  const kinds = STATION_KINDS.filter((kind) => kind in station.keys);
  return kinds.length === 1 ? [] : [problemAt(station, [], `needs exactly one of: ${STATION_KINDS.join(', ')}`)];
}

/** Keys that only the nodes of other radios have. */
function misplaced(node: Written, station: Written): Problem[] {
  const check = (within: string[], keys: Written['keys'], shape: 'nodeKeys' | 'metricKeys'): Problem[] =>
    Object.keys(keys).flatMap((key) => {
      const owners = RADIO_LIST.filter(([, radio]) => Object.hasOwn(radio[shape], key));
      if (owners.length === 0 || owners.some(([name]) => name in station.keys)) return [];
      return problemAt(
        node,
        [...within, key],
        `is only for ${EITHER.format(owners.map(([, { title }]) => title))} nodes`,
      );
    });
  const inMetrics = writtenMetrics(node).flatMap(([name, keys]) => check(['metrics', name], keys, 'metricKeys'));
  return [...check([], node.keys, 'nodeKeys'), ...inMetrics];
}

function nodeOnStation(node: Written, stations: Map<string, Written>): Problem[] {
  if (node.keys.station === undefined) return [];
  const station = stations.get(String(node.keys.station));
  if (!station) {
    const known = [...stations.keys()].slice(0, 10).join(', ') || 'none';
    return [problemAt(node, ['station'], `"${node.keys.station}" is not under stations (there: ${known})`)];
  }
  if (RADIO_LIST.some(([name]) => name in station.keys)) return misplaced(node, station);
  const isGateway = 'gateway' in station.keys;
  return isGateway ? [problemAt(node, ['station'], "must be the network server's station, not a gateway")] : [];
}

function radioProblems(stations: Written[], nodes: Written[]): Problem[] {
  const nodesOf = (station: Written): Written[] =>
    nodes.filter(({ keys }) => String(keys.station) === String(station.keys.id));
  return RADIO_LIST.flatMap(([name, radio]) =>
    radio.crossCheck(
      stations.filter(({ keys }) => name in keys),
      nodesOf,
    ),
  );
}

function unknownClients(nodes: Written[], clients: Written[]): Problem[] {
  const ids = new Set(clients.map(({ keys }) => String(keys.id)));
  return nodes
    .filter(({ keys }) => ids.size > 0 && 'client' in keys && !ids.has(String(keys.client)))
    .map((node) => problemAt(node, ['client'], `"${node.keys.client}" is not under clients`));
}

/** Faults that lie between keys: repeated names, references to nothing, keys of the wrong radio technology. */
export function crossCheck(config: unknown): Problem[] {
  if (!isRecord(config)) return [];
  const [stations, nodes, clients] = ['stations', 'nodes', 'clients'].map((name) => writtenEntries(config[name], name));
  const stationsById = new Map(stations.map((station) => [String(station.keys.id), station]));
  return [
    ...repeats([...stations, ...nodes], ['id']),
    ...repeats(clients, ['id']),
    ...repeats(stations, ['gateway'], (text) => text.toLowerCase()),
    ...radioProblems(stations, nodes),
    ...[...stations, ...nodes].flatMap(halfPosition),
    ...stations.flatMap(stationKind),
    ...nodes.flatMap((node) => nodeOnStation(node, stationsById)),
    ...unknownClients(nodes, clients),
  ];
}
