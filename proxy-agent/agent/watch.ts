import type { Config } from '../config/schema';
import { Monitor, type MonitorEvent } from '../monitor/monitor';
import type { Network } from '../monitor/network';
import type { Reading } from '../monitor/reading';
import { Directory, type Entry } from '../sources/discovery/directory';

/** The monitor, kept supplied with the nodes and gateways that the directory discovers. */
export class Watch {
  readonly directory: Directory;
  readonly monitor: Monitor;

  constructor(config: Config, entries?: Entry[], network?: Network) {
    this.directory = new Directory(config, entries);
    this.monitor = new Monitor(config, network);
  }

  /** The directory is the caller's to configure first. */
  configure(config: Config, nowMs: number): void {
    const entries = this.directory.entries();
    const discovered = entries.filter(({ id }) => this.directory.discoveredNode(id));
    const gateways = entries.filter(({ kind, isRetired }) => kind === 'station' && !isRetired).map(({ id }) => id);
    const nodes = [...config.nodes, ...discovered.map(({ id, server }) => ({ id, station: server }))];
    this.monitor.configure({ ...config, nodes, gateways }, nowMs);
  }

  /** Returns the readings that are to be sent at once. */
  record(event: MonitorEvent): readonly Reading[] {
    if ('node' in event && !this.monitor.network.nodes.has(event.node)) {
      const entry = this.directory.discoveredNode(event.node);
      if (entry) this.monitor.addNode({ id: entry.id, station: entry.server }, event.timeMs);
    }
    return this.monitor.record(event);
  }
}
