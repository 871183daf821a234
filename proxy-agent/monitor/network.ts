import type { StationConfig } from '../config/stations';
import { kindOf } from '../sources/registry';
import type { Reception } from '../sources/source';
import { newStation, noteHeard, type Station } from './stations';
import { TrackedNode, type NodeSpec } from './tracked-node';

export interface Members {
  stations: StationConfig[];
  nodes: NodeSpec[];
  /** The ids of gateways that were discovered. */
  gateways?: string[];
}

/** The stations and nodes under watch, and the time during which they could not be watched. */
export class Network {
  stations = new Map<string, Station>();
  nodes = new Map<string, TrackedNode>();

  /** Keeps what is known of those that stay. */
  configure({ stations, nodes, gateways = [] }: Members, windowSize: number, nowMs: number): void {
    const before = { stations: this.stations, nodes: this.nodes };
    this.stations = new Map(stations.map((config) => [config.id, configured(config, before.stations, nowMs)]));
    this.nodes = new Map();
    for (const spec of nodes) {
      const node = before.nodes.get(spec.id);
      if (!node) {
        this.add(spec, windowSize, nowMs);
        continue;
      }
      node.isUnsaved = true;
      node.link.window = node.link.window.resized(windowSize);
      node.spec = spec;
      this.nodes.set(spec.id, node);
    }
    for (const id of gateways) {
      const gateway = before.stations.get(id);
      if (gateway && !this.stations.has(id)) this.stations.set(id, Object.assign(gateway, { hasFixedPosition: false }));
    }
    for (const [station, members] of this.sources()) {
      station.witnesses = members.filter((node) => !node.state.silent).length;
    }
  }

  add(spec: NodeSpec, windowSize: number, nowMs: number): void {
    this.nodes.set(spec.id, TrackedNode.create(spec, windowSize, nowMs));
  }

  /** A node or a gateway. */
  remove(id: string): void {
    this.nodes.delete(id);
    this.stations.delete(id);
  }

  /** Each base and server, with its nodes. */
  sources(): [Station, TrackedNode[]][] {
    const sources = [...this.stations.values()].filter((station) => station.kind !== 'gateway');
    const members = new Map(sources.map((station) => [station.id, [] as TrackedNode[]]));
    for (const node of this.nodes.values()) members.get(node.spec.station)?.push(node);
    return sources.map((station) => [station, members.get(station.id) ?? []]);
  }

  hearGateways(server: Station, receptions: Reception[], timeMs: number): void {
    for (const { station: id, stationPosition } of receptions) {
      if (id === undefined) continue;
      const gateway = this.stations.get(id) ?? newStation(id, 'gateway', timeMs);
      this.stations.set(id, gateway);
      gateway.server = server.id;
      if (stationPosition && !gateway.hasFixedPosition) gateway.position = stationPosition;
      noteHeard(gateway, timeMs);
    }
  }

  disconnect(source: Station, timeMs: number): void {
    if (source.deafSinceMs !== undefined) return;
    source.deafSinceMs = timeMs;
    for (const node of this.nodesOf(source)) node.interrupt();
  }

  connect(source: Station, timeMs: number): void {
    this.countDeafTime(source, timeMs);
    source.deafSinceMs = source.fault = undefined;
  }

  /** Books the time that the source has been away: as unmeasured, and as no sign that anything has gone quiet. */
  countDeafTime(source: Station, nowMs: number): void {
    const sinceMs = source.deafSinceMs;
    if (sinceMs === undefined) return;
    source.deafSinceMs = nowMs;
    for (const node of this.nodesOf(source)) node.addUnmeasured(sinceMs, nowMs);
    for (const station of this.stations.values()) {
      if (station === source || station.server === source.id) station.quietSinceMs += Math.max(0, nowMs - sinceMs);
    }
  }

  /** After the clock was set back, nothing may lie in the future. */
  rewind(nowMs: number): void {
    for (const station of this.stations.values()) station.quietSinceMs = Math.min(station.quietSinceMs, nowMs);
    for (const { state } of this.nodes.values()) {
      state.quietSinceMs = Math.min(state.quietSinceMs, nowMs);
      state.link.interval.start = Math.min(state.link.interval.start, nowMs);
      if (state.lastHeardMs !== null && state.lastHeardMs > nowMs) state.lastHeardMs = null;
      if (state.hour && state.hour.endMs > nowMs) state.hour = undefined;
    }
  }

  private nodesOf(source: Station): TrackedNode[] {
    return [...this.nodes.values()].filter((node) => node.spec.station === source.id);
  }
}

function configured(config: StationConfig, known: Map<string, Station>, nowMs: number): Station {
  const { id, lat, lon } = config;
  const earlier = known.get(id);
  const station = earlier?.kind === kindOf(config) ? earlier : newStation(id, kindOf(config), nowMs);
  const fixed = lat === undefined || lon === undefined ? undefined : { lat, lon };
  if (fixed || station.hasFixedPosition) station.position = fixed;
  return Object.assign(station, { hasFixedPosition: fixed !== undefined });
}
