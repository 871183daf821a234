import type { Position } from '../source';
import type { LearnedUnit } from './battery';
import type { Deliveries, Pace } from './deliveries';
import type { Identity } from './message';
import { uniqueId } from './names';
import { discoveryOf, type DiscoverySettings, type NamedNode } from './settings';

/** A device or gateway that has been heard. Plain data, so that it can be saved. */
export interface Entry {
  /** What the network knows it by. */
  key: string;
  id: string;
  kind: 'node' | 'station';
  /** The station that is its server. */
  server: string;
  identity: Identity;
  /** The first position heard. */
  position?: Position;
  /** The readings that it has sent. */
  metrics: string[];
  /** What the values of its battery fields have shown, by path. */
  batteryUnits?: Record<string, LearnedUnit>;
  /** Its id comes from the config. */
  isConfigured?: boolean;
  /** It is not watched and does not count towards the limit, but its id is kept for it. */
  isRetired?: boolean;
  deliveries?: Deliveries;
  pace?: Pace;
}

interface Settings {
  stations: { id: string; gateway?: string }[];
  nodes: NamedNode[];
}

const keyOf = (kind: Entry['kind'], server: string, { eui, application = '', name }: Identity): string =>
  kind === 'node' ? `node/${server}/${eui ?? `${application}/${name}`}` : `station/${eui ?? name}`;

/** Gives every device and gateway its id: the one in the config, or a new one that it keeps from then on. */
export class Directory {
  /** Told of every entry that is new or has changed. */
  onChange?: (entry: Entry) => void;
  private readonly byKey = new Map<string, Entry>();
  private readonly byId = new Map<string, Entry>();
  /** The gateways of `byKey` by their EUI: every frame names several, and making their keys would be slow. */
  private readonly gatewaysByEui = new Map<string, Entry>();
  private readonly unsaved = new Map<string, Entry | null>();
  private readonly discovered = new Map<string, number>();
  /** The ids in the config, by EUI or name. */
  private claims = new Map<string, string>();
  private nodes = new Map<string, NamedNode>();
  /** Every station in the config; only a server has settings. */
  private stations = new Map<string, DiscoverySettings | undefined>();

  constructor(settings: Settings, saved: Entry[] = []) {
    this.configure(settings, saved);
  }

  configure({ stations, nodes }: Settings, entries = this.entries()): void {
    this.nodes = new Map(nodes.map((node) => [node.id, node]));
    this.stations = new Map(stations.map((station) => [station.id, discoveryOf(station)]));
    this.claims = new Map([
      ...nodes.map(({ id, station, devEui, device }) => [`node/${station}/${devEui ?? device ?? id}`, id] as const),
      ...stations.flatMap(({ id, gateway }) => (gateway ? [[`station/${gateway.toLowerCase()}`, id] as const] : [])),
    ]);
    for (const map of [this.byKey, this.byId, this.gatewaysByEui, this.discovered]) map.clear();
    for (const entry of entries) {
      const claimed = this.claimOf(entry.kind, entry.server, entry.identity);
      const isConfigured = this.isConfigured(entry.id);
      if (!this.stations.get(entry.server) || (isConfigured && claimed !== entry.id)) {
        this.unsaved.set(entry.key, null);
        continue;
      }
      // An id that was taken out of the config, or that the config has replaced, would be silent for ever.
      const isRetired = !isConfigured && Boolean(entry.isRetired || entry.isConfigured || claimed);
      const hasChanged = isConfigured !== Boolean(entry.isConfigured) || isRetired !== Boolean(entry.isRetired);
      this.keep(Object.assign(entry, { isConfigured, isRetired }));
      if (hasChanged) this.changed(entry);
    }
  }

  entries(): Entry[] {
    return [...this.byKey.values()];
  }

  /** The devices that are watched without being in the config. */
  discoveredNode(id: string): Entry | undefined {
    const entry = this.byId.get(id);
    return entry?.kind === 'node' && this.isDiscovered(id) ? entry : undefined;
  }

  /** Whether it is a device or gateway that is watched without being in the config. */
  isDiscovered(id: string): boolean {
    const entry = this.byId.get(id);
    return entry !== undefined && !entry.isConfigured && !entry.isRetired;
  }

  isInUse(id: string): boolean {
    return this.isConfigured(id) || this.isDiscovered(id);
  }

  configuredNode(id: string): NamedNode | undefined {
    return this.nodes.get(id);
  }

  /** Whether it is in the config, or was discovered and is not retired. */
  watches(kind: Entry['kind'], server: string, identity: Identity): boolean {
    const known = this.byKey.get(keyOf(kind, server, identity));
    return (known !== undefined && !known.isRetired) || this.claimOf(kind, server, identity) !== undefined;
  }

  /** Undefined for a newcomer beyond the server's limit. */
  admit(kind: Entry['kind'], server: string, identity: Identity): Entry | undefined {
    const gateway = kind === 'station' ? this.gatewaysByEui.get(identity.eui ?? '') : undefined;
    if (gateway && !gateway.isRetired) return gateway;
    const key = keyOf(kind, server, identity);
    const known = this.byKey.get(key);
    if (known && kind === 'node') this.noteName(known, identity);
    if (known && !known.isRetired) return known;
    const claimed = this.claimOf(kind, server, identity);
    if (known && claimed === undefined) return this.limitOf(kind, server) > 0 ? known : undefined;
    if (known) this.byId.delete(known.id);
    // A node that the config knows by name alone goes to the device that was last given that name.
    const predecessor = claimed === undefined ? undefined : this.byId.get(claimed);
    if (predecessor) {
      this.byKey.delete(predecessor.key);
      if (kind === 'station') this.gatewaysByEui.delete(predecessor.identity.eui ?? '');
      this.unsaved.set(predecessor.key, null);
    }
    const id = claimed ?? this.newId(kind, server, identity, key);
    if (id === undefined) return undefined;
    const entry: Entry = { key, id, kind, server, identity, metrics: [], isConfigured: claimed !== undefined };
    this.keep(entry);
    this.changed(entry);
    return entry;
  }

  retire(id: string): void {
    const entry = this.byId.get(id);
    if (entry && this.isDiscovered(id)) this.setRetired(entry, true);
  }

  /** One that was retired comes back, even beyond the limit: its place may have been given away. */
  noteHeard(id: string): void {
    const entry = this.byId.get(id);
    if (entry?.isRetired && !this.claimOf(entry.kind, entry.server, entry.identity)) this.setRetired(entry, false);
  }

  noteMetric(entry: Entry, metric: string): void {
    if (entry.metrics.includes(metric)) return;
    // Not pushed, which would reserve room for sixteen more.
    entry.metrics = entry.metrics.concat(metric);
    this.changed(entry);
  }

  noteBatteryUnit(entry: Entry, field: string, unit: LearnedUnit): void {
    entry.batteryUnits = { ...entry.batteryUnits, [field]: unit };
    this.unsaved.set(entry.key, entry);
  }

  notePosition(entry: Entry, position?: Position): void {
    if (entry.position || !position) return;
    entry.position = position;
    this.changed(entry);
  }

  /** It is saved in one transaction with the message's outcome. Nobody is told, since no host changes. */
  remember(entry: Entry, memory: Pick<Entry, 'deliveries' | 'pace'>): void {
    this.unsaved.set(entry.key, Object.assign(entry, memory));
  }

  /** The entries that changed since the last call, by key; null for one that is gone. */
  takeUnsaved(): [key: string, entry: Entry | null][] {
    const changes = [...this.unsaved];
    this.unsaved.clear();
    return changes;
  }

  private claimOf(kind: Entry['kind'], server: string, { eui, name }: Identity): string | undefined {
    const prefix = kind === 'node' ? `node/${server}/` : 'station/';
    const byName = name && this.claims.get(prefix + (kind === 'node' ? name : name.toLowerCase()));
    return (eui && this.claims.get(prefix + eui)) || byName || undefined;
  }

  private newId(kind: Entry['kind'], server: string, { eui, name }: Identity, key: string): string | undefined {
    if ((this.discovered.get(`${kind}/${server}`) ?? 0) >= this.limitOf(kind, server)) return undefined;
    const wanted = name ?? (kind === 'node' ? '' : `gw-${eui}`);
    return uniqueId(wanted, eui, key, (id) => this.byId.has(id) || this.isConfigured(id));
  }

  private limitOf(kind: Entry['kind'], server: string): number {
    const limits = this.stations.get(server);
    return (kind === 'node' ? limits?.maxDevices : limits?.maxGateways) ?? 0;
  }

  /** The config claims a discovered device by the name that it has now. */
  private noteName(entry: Entry, identity: Identity): void {
    if (entry.isConfigured || identity.name === undefined || identity.name === entry.identity.name) return;
    entry.identity = identity;
    this.unsaved.set(entry.key, entry);
  }

  private isConfigured(id: string): boolean {
    return this.nodes.has(id) || this.stations.has(id);
  }

  private keep(entry: Entry): void {
    this.byKey.set(entry.key, entry);
    this.byId.set(entry.id, entry);
    if (entry.kind === 'station' && entry.identity.eui) this.gatewaysByEui.set(entry.identity.eui, entry);
    if (this.isDiscovered(entry.id)) this.count(entry, 1);
  }

  private setRetired(entry: Entry, isRetired: boolean): void {
    entry.isRetired = isRetired;
    this.count(entry, isRetired ? -1 : 1);
    this.changed(entry);
  }

  private count({ kind, server }: Entry, change: number): void {
    const group = `${kind}/${server}`;
    this.discovered.set(group, (this.discovered.get(group) ?? 0) + change);
  }

  private changed(entry: Entry): void {
    this.unsaved.set(entry.key, entry);
    this.onChange?.(entry);
  }
}
