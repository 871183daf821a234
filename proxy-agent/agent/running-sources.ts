import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/schema';
import type { StationConfig } from '../config/stations';
import type { Directory } from '../sources/discovery/directory';
import { radioOf } from '../sources/registry';
import type { Source, SourceListener } from '../sources/source';

interface Running {
  settings: unknown;
  source: Source;
}

/** One source for each base and server in the config. A reload restarts only those whose own settings changed. */
export class RunningSources {
  private running = new Map<string, Running>();
  private nodes: Config['nodes'] = [];

  constructor(
    private readonly directory: Directory,
    private readonly listener: SourceListener,
    private readonly warn: (station: string, message: string) => void,
    private readonly stored: () => Promise<void>,
  ) {}

  /** Nothing changes if a source cannot be made. `switchOver` runs when the old ones have stopped, before any starts. */
  async apply(
    { site, stations, nodes }: Pick<Config, 'site' | 'stations' | 'nodes'>,
    switchOver?: () => void,
  ): Promise<void> {
    const before = this.running;
    const after = new Map(stations.flatMap((station) => this.keepOrMake(site, station)));
    const ending = [...before].filter(([id, running]) => after.get(id) !== running);
    await Promise.all(ending.map(([, { source }]) => source.stop()));
    const starting = [...after].filter(([id, running]) => before.get(id) !== running);
    // Whatever an earlier source of that name last told no longer holds.
    for (const [id] of starting) this.listener.connection(id, false);
    switchOver?.();
    this.running = after;
    this.nodes = nodes;
    for (const [, { source }] of starting) source.start(this.listener);
  }

  stop(): Promise<void> {
    return this.apply({ site: '', stations: [], nodes: [] });
  }

  private keepOrMake(site: string, station: StationConfig): [string, Running][] {
    const { id } = station;
    const own = radioOf(station);
    if (!own) return [];
    const settings = [own.name, own.settings];
    const running = this.running.get(id);
    if (running && isDeepStrictEqual(running.settings, settings)) return [[id, running]];
    const source = own.radio.open(own.settings, {
      site,
      station: id,
      nodes: () => this.nodes.filter((node) => node.station === id),
      directory: this.directory,
      stored: this.stored,
      warn: (message) => this.warn(id, message),
    });
    return [[id, { settings, source }]];
  }
}
