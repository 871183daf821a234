import type { Watch } from '../agent/watch';
import { parseConfig } from '../config/load';
import type { Config } from '../config/schema';
import type { StationConfig } from '../config/stations';
import type { Message } from '../sources/discovery/message';
import type { MessageReader } from '../sources/discovery/message-reader';
import { radioOfMessage, readerOf, stationForLog, timeOfMessage } from '../sources/logged-messages';
import { kindOf, RADIO_LIST, type RadioName } from '../sources/registry';
import type { SourceListener } from '../sources/source';

/** The first radio that can do without a config stands for a table, which does not say whose frames it holds. */
const TABLE_RADIO = RADIO_LIST.find(([, { format }]) => format)?.[0] as RadioName;

/** Finds the server that reads each message: one of the config, or else one made for the message's radio. */
export class Servers {
  /** The config with only the servers that the log has needed, and their nodes. */
  active: Config;
  private readonly configured: StationConfig[];
  private readonly byRadio = new Map<RadioName, StationConfig>();
  private readonly readers = new Map<StationConfig, MessageReader>();

  constructor(private readonly config: Config) {
    this.configured = config.stations.filter((station) => kindOf(station) === 'server');
    this.active = {
      ...config,
      stations: config.stations.filter((station) => kindOf(station) === 'gateway'),
      nodes: [],
    };
  }

  timeOf(message: Message): number | undefined {
    return timeOfMessage(message, this.stationFor(message));
  }

  /** Undefined for a message that no radio knows. With none, the reader is for a table's frames. */
  readerFor(
    message: Message | undefined,
    watch: Watch,
    listener: SourceListener,
    nowMs: number,
  ): MessageReader | undefined {
    const station = this.stationFor(message);
    if (!station || this.readers.has(station)) return station && this.readers.get(station);
    const { stations, nodes } = this.active;
    const own = this.config.nodes.filter((node) => node.station === station.id);
    this.active = { ...this.active, stations: [station, ...stations], nodes: [...nodes, ...own] };
    watch.directory.configure(this.active);
    watch.configure(this.active, nowMs);
    watch.record({ kind: 'connection', station: station.id, connected: true, timeMs: nowMs });
    const reader = readerOf(station, watch.directory, listener);
    if (reader) this.readers.set(station, reader);
    return reader;
  }

  private stationFor(message: Message | undefined): StationConfig | undefined {
    const { configured } = this;
    if (!message && configured.length > 0) return configured[0];
    const radio = message ? radioOfMessage(message) : TABLE_RADIO;
    // A radio that needs a mapping is never recognised, and any radio can say what is wrong with a message.
    if (!radio) return configured.find((station) => ![...this.byRadio.values()].includes(station)) ?? configured[0];
    const station = this.byRadio.get(radio) ?? configured.find((one) => one[radio]) ?? this.made(radio);
    this.byRadio.set(radio, station);
    return station;
  }

  private made(radio: RadioName): StationConfig {
    const taken = [...this.config.stations, ...this.config.nodes].some(({ id }) => id === radio);
    return parseConfig({ site: this.config.site, stations: [stationForLog(radio, taken ? `${radio}-log` : radio)] })
      .stations[0];
  }
}
