import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/schema';
import type { StationConfig } from '../config/stations';
import type { Directory } from '../sources/lorawan/directory';
import { LorawanSource } from '../sources/lorawan/lorawan-source';
import { Translator } from '../sources/lorawan/translator';
import { RadiuinoSource } from '../sources/radiuino/radiuino-source';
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
  ) {}

  /** Nothing changes if a source cannot be made. `switchOver` runs when the old ones have stopped, before any starts. */
  async apply({ stations, nodes }: Pick<Config, 'stations' | 'nodes'>, switchOver?: () => void): Promise<void> {
    const before = this.running;
    const after = new Map(stations.flatMap((station) => this.keepOrMake(station)));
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
    return this.apply({ stations: [], nodes: [] });
  }

  private keepOrMake(station: StationConfig): [string, Running][] {
    const settings = station.radiuino ?? station.lorawan;
    const running = this.running.get(station.id);
    if (running && isDeepStrictEqual(running.settings, settings)) return [[station.id, running]];
    const source = this.make(station);
    return source ? [[station.id, { settings, source }]] : [];
  }

  private make({ id, radiuino, lorawan }: StationConfig): Source | undefined {
    if (radiuino) return new RadiuinoSource(id, radiuino, () => this.nodes.filter((node) => node.station === id));
    if (!lorawan) return undefined;
    const onLimit = (limit: 'maxDevices' | 'maxGateways'): void => {
      if (lorawan[limit] > 0) this.warn(id, `lorawan.${limit} (${lorawan[limit]}) is reached: newcomers are ignored.`);
    };
    return new LorawanSource(id, lorawan, new Translator(id, lorawan, this.directory, onLimit));
  }
}
