import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { PacketWindow, type WindowShape } from '@remora/core/link/window';
import { UserError } from '@remora/core/user-error';
import type { MonitorEvent } from '../monitor/monitor';
import { Network } from '../monitor/network';
import type { Station } from '../monitor/stations';
import { TrackedNode, type NodeSpec, type NodeState } from '../monitor/tracked-node';
import type { Entry } from '../sources/discovery/directory';
import type { Spool } from '../spool/spool';
import { nodeUpgrader, upgradeStation, type NodeStateV1 } from './upgrade-state';

// The state is a snapshot, written with each round of reports, and a journal of the events since then. Rewriting every
// changed node each second instead would cost megabytes a second on a large network. A snapshot is written a few nodes
// at a time while events go on, so events are numbered, and each saved node says how many it has seen.

export type StateChange = [key: string, value: string | Uint8Array | null];

const STATE_VERSION = 2;
const KEYS = {
  head: 'agent/head',
  diagnoser: 'agent/diagnoser',
  node: 'agent/node/',
  window: 'agent/window/',
  journal: 'agent/journal/',
  device: 'agent/device/',
  retire: 'agent/retire/',
};

interface Head {
  v: number;
  timeMs: number;
  eventCount: number;
  stations: Station[];
}

type SavedNode = [NodeSpec, NodeState | NodeStateV1, WindowShape, eventCount: number];

const parse = <T>(value: string | Uint8Array): T => JSON.parse(value as string) as T;

/** Reads and writes the agent's part of the spool. It returns changes for the caller to commit beside its values. */
export class SavedState {
  private eventCount = 0;
  /** As JSON, which is lighter to hold than the events. */
  private unwritten: string[] = [];
  private journalKeys: string[] = [];
  private obsoleteKeys: string[] = [];
  /** How many events each saved node has seen, and how many chunks its window has. */
  private readonly savedNodes = new Map<string, { eventCount: number; chunkCount: number }>();

  constructor(private readonly spool: Pick<Spool, 'readState'>) {}

  readSnapshot(): { timeMs: number; network: Network } | undefined {
    const saved = this.read(KEYS.head);
    if (saved === undefined) return undefined;
    const { v, timeMs, eventCount, stations } = parse<Head>(saved);
    if (v > STATE_VERSION) {
      throw new UserError(
        `The state folder was written by a newer Remora (format ${v}). Upgrade, or use another stateDir.`,
      );
    }
    this.eventCount = eventCount;
    const uncounted = { malformed: 0, ignored: 0, dropped: undefined };
    const current = v === 1 ? stations.map((station) => upgradeStation(station, timeMs)) : stations;
    const byId = new Map(current.map((station) => [station.id, { ...station, ...uncounted }]));
    return { timeMs, network: new Network(byId, this.readNodes(byId)) };
  }

  readDiagnoser(): string | undefined {
    return this.read(KEYS.diagnoser);
  }

  readDevices(): Entry[] {
    return Array.from(this.spool.readState(KEYS.device), ([, value]) => parse<Entry>(value));
  }

  /** The ids that `remora retire` has asked for, from another process. */
  readRetirements(): string[] {
    return Array.from(this.spool.readState(KEYS.retire), ([key]) => key.slice(KEYS.retire.length));
  }

  /** The events that the snapshot does not hold. */
  *readJournal(): Generator<MonitorEvent> {
    for (const [key, value] of this.spool.readState(KEYS.journal)) {
      this.journalKeys.push(key);
      let number = Number(key.slice(KEYS.journal.length));
      for (const event of parse<MonitorEvent[]>(inflateRawSync(value).toString())) {
        if (!('node' in event) || number >= (this.savedNodes.get(event.node)?.eventCount ?? 0)) yield event;
        number++;
      }
      this.eventCount = Math.max(this.eventCount, number);
    }
  }

  note(event: MonitorEvent): void {
    this.unwritten.push(JSON.stringify(event));
    this.eventCount++;
  }

  /** The events noted since the last call. */
  journal(): StateChange[] {
    const events = this.unwritten.splice(0);
    if (events.length === 0) return [];
    const key = KEYS.journal + String(this.eventCount - events.length).padStart(16, '0');
    this.journalKeys.push(key);
    return [[key, deflateRawSync(`[${events.join()}]`, { level: 1 })]];
  }

  devices(changes: [key: string, entry: Entry | null][]): StateChange[] {
    return changes.map(([key, entry]) => [KEYS.device + key, entry && JSON.stringify(entry)]);
  }

  retirements(ids: string[], status: 'asked' | 'done'): StateChange[] {
    return ids.map((id) => [KEYS.retire + id, status === 'asked' ? status : null]);
  }

  diagnoser(text: string): StateChange {
    return [KEYS.diagnoser, text];
  }

  /** The journal written so far becomes obsolete when this snapshot ends. */
  beginSnapshot(): void {
    this.obsoleteKeys.push(...this.journalKeys.splice(0));
  }

  /** What changed in the node since it was last saved. */
  *node(node: TrackedNode): Generator<StateChange> {
    const { id, station, lat, lon, silentAfter } = node.spec;
    const { window } = node.link;
    if (!node.isUnsaved) return;
    node.isUnsaved = false;
    this.savedNodes.set(id, { eventCount: this.eventCount, chunkCount: window.chunkCount });
    const saved: SavedNode = [{ id, station, lat, lon, silentAfter }, node.state, window.shape, this.eventCount];
    yield [KEYS.node + id, JSON.stringify(saved)];
    for (const [index, bytes] of window.takeChangedChunks()) yield [`${KEYS.window}${id}/${index}`, bytes];
  }

  *endSnapshot(timeMs: number, { nodes, stations }: Network): Generator<StateChange> {
    for (const key of this.obsoleteKeys.splice(0)) yield [key, null];
    for (const [id, { chunkCount }] of this.savedNodes) {
      if (nodes.has(id)) continue;
      this.savedNodes.delete(id);
      yield [KEYS.node + id, null];
      for (let index = 0; index < chunkCount; index++) yield [`${KEYS.window}${id}/${index}`, null];
    }
    const head: Head = { v: STATE_VERSION, timeMs, eventCount: this.eventCount, stations: [...stations.values()] };
    yield [KEYS.head, JSON.stringify(head)];
  }

  private read(key: string): string | undefined {
    const [entry] = this.spool.readState(key);
    return entry?.[1] as string | undefined;
  }

  private readNodes(stations: Map<string, Station>): Map<string, TrackedNode> {
    const saved = Array.from(this.spool.readState(KEYS.node), ([, value]) => parse<SavedNode>(value));
    const windows = this.readWindows(saved);
    const upgrade = nodeUpgrader(() => this.readDiagnoser());
    const nodes = new Map<string, TrackedNode>();
    for (const [spec, state, , eventCount] of saved) {
      const whole = windows.get(spec.id) as PacketWindow;
      const window = whole.isRestored ? whole : new PacketWindow(whole.size);
      this.savedNodes.set(spec.id, { eventCount, chunkCount: whole.chunkCount });
      this.eventCount = Math.max(this.eventCount, eventCount);
      // By its own shape: a kill can end an upgrade halfway.
      const isPolled = stations.get(spec.station)?.kind === 'base';
      const current = 'judged' in state ? state : upgrade(spec.id, state, window, isPolled);
      nodes.set(spec.id, new TrackedNode(spec, current, window));
    }
    return nodes;
  }

  private readWindows(saved: SavedNode[]): Map<string, PacketWindow> {
    const windows = new Map(saved.map(([{ id }, , { size, pushed }]) => [id, new PacketWindow(size, pushed)]));
    for (const [key, bytes] of this.spool.readState(KEYS.window)) {
      const [id, index] = key.slice(KEYS.window.length).split('/');
      const window = windows.get(id);
      if (window) window.restoreChunk(Number(index), bytes as Uint8Array);
      else this.obsoleteKeys.push(key);
    }
    return windows;
  }
}
