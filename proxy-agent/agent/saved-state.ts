import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { PacketWindow, type WindowShape } from '@remora/core/link/window';
import { UserError } from '@remora/core/user-error';
import type { MonitorEvent } from '../monitor/monitor';
import { Network } from '../monitor/network';
import type { Station } from '../monitor/stations';
import { TrackedNode, type NodeSpec, type NodeState } from '../monitor/tracked-node';
import type { Entry } from '../sources/lorawan/directory';
import type { Outbox } from '../spool/outbox';

// The state is a snapshot, written with each round of reports, and a journal of the events since then. Rewriting every
// changed node each second instead would cost megabytes a second on a large network.

export type StateChange = [key: string, value: string | Uint8Array | null];

const STATE_VERSION = 1;
const KEYS = {
  head: 'agent/head',
  node: 'agent/node/',
  window: 'agent/window/',
  journal: 'agent/journal/',
  device: 'agent/device/',
};

interface Head {
  v: number;
  timeMs: number;
  stations: Station[];
  diagnoser: string;
}

type SavedNode = [NodeSpec, NodeState, WindowShape];

export interface Restored {
  /** When the snapshot was taken. */
  timeMs: number;
  network: Network;
  diagnoser: string;
}

const parse = <T>(value: string | Uint8Array): T => JSON.parse(value as string) as T;

/** Reads and writes the agent's part of the spool. It returns changes for the caller to commit beside its values. */
export class SavedState {
  private journalKeys: string[] = [];
  private savedNodes = new Set<string>();
  private obsoleteKeys: string[] = [];

  constructor(private readonly outbox: Pick<Outbox, 'readState'>) {}

  readSnapshot(): Restored | undefined {
    const [saved] = this.outbox.readState(KEYS.head);
    if (!saved) return undefined;
    const { v, timeMs, stations, diagnoser } = parse<Head>(saved[1]);
    if (v > STATE_VERSION) {
      throw new UserError(
        `The state folder was written by a newer Remora (format ${v}). Upgrade, or use another stateDir.`,
      );
    }
    const network = new Network();
    network.stations = new Map(stations.map((station) => [station.id, { ...station, malformed: 0 }]));
    network.nodes = this.readNodes();
    return { timeMs, network, diagnoser };
  }

  readDevices(): Entry[] {
    return Array.from(this.outbox.readState(KEYS.device), ([, value]) => parse<Entry>(value));
  }

  *readJournal(): Generator<MonitorEvent> {
    for (const [key, value] of this.outbox.readState(KEYS.journal)) {
      this.journalKeys.push(key);
      yield* parse<MonitorEvent[]>(inflateRawSync(value).toString());
    }
  }

  journal(events: MonitorEvent[]): StateChange {
    const key = KEYS.journal + String(this.journalKeys.length).padStart(9, '0');
    this.journalKeys.push(key);
    return [key, deflateRawSync(JSON.stringify(events), { level: 1 })];
  }

  devices(changes: [key: string, entry: Entry | null][]): StateChange[] {
    return changes.map(([key, entry]) => [KEYS.device + key, entry && JSON.stringify(entry)]);
  }

  /** What changed since the last snapshot. It replaces the journal. */
  *snapshot({ timeMs, network, diagnoser }: Restored): Generator<StateChange> {
    for (const key of [...this.journalKeys.splice(0), ...this.obsoleteKeys.splice(0)]) yield [key, null];
    const head: Head = { v: STATE_VERSION, timeMs, stations: [...network.stations.values()], diagnoser };
    yield [KEYS.head, JSON.stringify(head)];
    for (const id of this.savedNodes) if (!network.nodes.has(id)) yield [KEYS.node + id, null];
    this.savedNodes = new Set(network.nodes.keys());
    for (const [id, node] of network.nodes) {
      const { window } = node.link;
      const { station, lat, lon } = node.spec;
      if (node.isUnsaved)
        yield [
          KEYS.node + id,
          JSON.stringify([{ id, station, lat, lon }, node.state, window.shape] satisfies SavedNode),
        ];
      node.isUnsaved = false;
      for (const [index, bytes] of window.takeChangedChunks()) yield [`${KEYS.window}${id}/${index}`, bytes];
    }
  }

  private readNodes(): Map<string, TrackedNode> {
    const nodes = new Map<string, TrackedNode>();
    for (const [, value] of this.outbox.readState(KEYS.node)) {
      const [spec, state, { size, pushed }] = parse<SavedNode>(value);
      nodes.set(spec.id, new TrackedNode(spec, state, new PacketWindow(size, pushed)));
    }
    for (const [key, bytes] of this.outbox.readState(KEYS.window)) {
      const [id, index] = key.slice(KEYS.window.length).split('/');
      const node = nodes.get(id);
      if (node) node.link.window.restoreChunk(Number(index), bytes as Uint8Array);
      else this.obsoleteKeys.push(key);
    }
    for (const { link } of nodes.values()) {
      if (!link.window.isRestored) link.window = new PacketWindow(link.window.size);
    }
    this.savedNodes = new Set(nodes.keys());
    return nodes;
  }
}
