import { noteContact, noteHeard, skipTime } from '@remora/core/paths/receiver';
import type { StationConfig } from '../config/stations';
import { kindOf } from '../sources/registry';
import type { GatewayNews, Position, Reception } from '../sources/source';
import { newStation, type Station } from './stations';
import { TrackedNode, type NodeSpec } from './tracked-node';

export interface Members {
  stations: StationConfig[];
  nodes: NodeSpec[];
  /** The ids of gateways that were discovered. */
  gateways?: string[];
}

/** A base or a server, with what is watched through it. */
export interface Branch {
  server: Station;
  gateways: Station[];
  members: TrackedNode[];
  stations: ReadonlyMap<string, Station>;
}

/** The stations and nodes under watch, and the time during which they could not be watched. */
export class Network {
  private branchesById?: Map<string, Branch>;

  constructor(
    public stations = new Map<string, Station>(),
    public nodes = new Map<string, TrackedNode>(),
  ) {}

  /** Keeps what is known of those that stay. */
  configure({ stations, nodes, gateways = [] }: Members, windowSize: number, nowMs: number): void {
    const before = { stations: this.stations, nodes: this.nodes };
    this.branchesById = undefined;
    this.stations = new Map(stations.map((config) => [config.id, configured(config, before.stations, nowMs)]));
    this.nodes = new Map();
    for (const spec of nodes) {
      const node = before.nodes.get(spec.id);
      if (!node) {
        this.add(spec, windowSize, nowMs);
        continue;
      }
      node.link.window = node.link.window.resized(windowSize);
      node.respecify(spec, this.isPolled(spec), nowMs);
      this.nodes.set(spec.id, node);
    }
    for (const id of gateways) {
      const gateway = before.stations.get(id);
      if (gateway && !this.stations.has(id)) this.stations.set(id, Object.assign(gateway, { hasFixedPosition: false }));
    }
    for (const { server, members } of this.branches()) {
      server.witnesses = members.filter(({ state }) => !state.judged.isSilent).length;
    }
  }

  add(spec: NodeSpec, windowSize: number, nowMs: number): void {
    const node = TrackedNode.create(spec, this.isPolled(spec), windowSize, nowMs);
    this.nodes.set(spec.id, node);
    if (this.branchesById) this.attach(node);
  }

  /** A node or a gateway. */
  remove(id: string): void {
    this.nodes.delete(id);
    this.stations.delete(id);
    this.branchesById = undefined;
  }

  branches(): Iterable<Branch> {
    return this.byId().values();
  }

  branchOf(id: string): Branch | undefined {
    return this.byId().get(id);
  }

  hearGateways(server: Station, receptions: Reception[], timeMs: number): void {
    for (const { station: id, stationPosition } of receptions) {
      if (id !== undefined) noteHeard(this.gatewayOf(server, id, stationPosition, timeMs), timeMs);
    }
  }

  takeNews(server: Station, { station: id, position, online, timeMs }: GatewayNews): void {
    noteContact(this.gatewayOf(server, id, position, timeMs), timeMs, online);
  }

  disconnect(source: Station, timeMs: number): void {
    if (source.deafSinceMs !== undefined) return;
    source.deafSinceMs = timeMs;
    for (const node of this.branchOf(source.id)?.members ?? []) node.interrupt();
  }

  connect(source: Station, timeMs: number): void {
    this.countDeafTime(source, timeMs);
    source.deafSinceMs = undefined;
    this.setFault(source, undefined, timeMs);
  }

  setFault(source: Station, fault: string | undefined, timeMs: number): void {
    if ((source.fault === undefined) !== (fault === undefined)) {
      source.faultSinceMs = fault === undefined ? undefined : timeMs;
      for (const node of this.branchOf(source.id)?.members ?? []) node.noteNews();
    }
    source.fault = fault;
  }

  /** Books the time that the source has been away: as unmeasured, and as no sign that anything has gone quiet. */
  countDeafTime(source: Station, nowMs: number): void {
    const sinceMs = source.deafSinceMs;
    if (sinceMs === undefined) return;
    source.deafSinceMs = nowMs;
    const { members = [], gateways = [] } = this.branchOf(source.id) ?? {};
    for (const node of members) node.addUnmeasured(sinceMs, nowMs);
    for (const station of [source, ...gateways]) skipTime(station, Math.max(0, nowMs - sinceMs), nowMs);
  }

  /** After the clock was set back, nothing may lie in the future. */
  rewind(nowMs: number): void {
    for (const station of this.stations.values()) skipTime(station, 0, nowMs);
    for (const node of this.nodes.values()) {
      const { state } = node;
      const { judged } = state;
      node.noteChange();
      judged.quietSinceMs = Math.min(judged.quietSinceMs, nowMs);
      state.link.interval.start = Math.min(state.link.interval.start, nowMs);
      if (judged.heardMs !== null && judged.heardMs > nowMs) judged.heardMs = null;
      if (state.hour && state.hour.endMs > nowMs) state.hour = undefined;
      if ('paths' in judged) Object.assign(judged, { heldMs: undefined, airtime: [] });
    }
  }

  private isPolled(spec: NodeSpec): boolean {
    return this.stations.get(spec.station)?.kind === 'base';
  }

  /** A gateway that two servers share stays with the first. */
  private gatewayOf(server: Station, id: string, position: Position | undefined, timeMs: number): Station {
    const gateway = this.stations.get(id) ?? newStation(id, 'gateway', timeMs);
    if (gateway.server !== server.id && this.stations.get(gateway.server ?? '')?.kind !== 'server') {
      gateway.server = server.id;
      this.stations.set(id, gateway);
      this.shareOutGateways();
    }
    if (position && !gateway.hasFixedPosition) gateway.position = position;
    return gateway;
  }

  private byId(): Map<string, Branch> {
    if (this.branchesById) return this.branchesById;
    const { stations } = this;
    const sources = [...stations.values()].filter(({ kind }) => kind !== 'gateway');
    this.branchesById = new Map(sources.map((server) => [server.id, { server, gateways: [], members: [], stations }]));
    for (const node of this.nodes.values()) this.attach(node);
    this.shareOutGateways();
    return this.branchesById;
  }

  private attach(node: TrackedNode): void {
    node.branch = this.branchOf(node.spec.station);
    node.branch?.members.push(node);
  }

  /** One that the config names is the first server's until it is heard. */
  private shareOutGateways(): void {
    const servers = [...this.branches()].filter(({ server }) => server.kind === 'server');
    for (const branch of servers) branch.gateways = [];
    for (const gateway of this.stations.values()) {
      if (gateway.kind === 'gateway') (this.branchOf(gateway.server ?? '') ?? servers[0])?.gateways.push(gateway);
    }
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
