import { Diagnoser } from '@remora/core/diagnosis/diagnoser';
import type { Report } from '@remora/core/report/report';
import type { Config } from '../config/schema';
import type { Logger } from '../log';
import { Monitor, type MonitorConfig, type MonitorEvent } from '../monitor/monitor';
import { ItemValues } from '../provision/item-values';
import { Directory } from '../sources/lorawan/directory';
import type { ItemValue, Outbox } from '../spool/outbox';
import { SurveyRepublisher } from '../survey/republish';
import { SavedState, type StateChange } from './saved-state';

/**
 * Takes events to the outbox: through the monitor, the diagnoser and the saved state. Like the monitor it is told the
 * time, so the demo and the tests can run it through a past.
 */
export class Recorder {
  readonly directory: Directory;
  /** The last moment that the saved state knows of; undefined on a first run. */
  readonly savedMs?: number;
  private readonly monitor: Monitor;
  private readonly saved: SavedState;
  private readonly diagnoser = new Diagnoser();
  private readonly items: ItemValues;
  private readonly surveys: SurveyRepublisher;
  private roundMs = -Infinity;
  private events: MonitorEvent[] = [];
  private values: ItemValue[] = [];

  constructor(
    private config: Config,
    private readonly outbox: Outbox,
    log: Logger,
  ) {
    this.saved = new SavedState(outbox);
    const restored = this.saved.readSnapshot();
    this.directory = new Directory(config, this.saved.readDevices());
    this.items = new ItemValues(config.site, (node) => this.directory.configuredNode(node)?.client);
    this.surveys = new SurveyRepublisher(config, (message) => log.warn(message));
    this.monitor = new Monitor(config, restored?.network);
    if (restored) {
      this.diagnoser.restore(restored.diagnoser);
      this.savedMs = this.roundMs = restored.timeMs;
    }
    // Its readings were committed together with the journal, so they are not sent again.
    for (const event of this.saved.readJournal()) {
      if (restored) this.fold(event);
      this.savedMs = Math.max(this.savedMs ?? 0, event.timeMs);
    }
  }

  start(nowMs: number): void {
    const { savedMs, monitor } = this;
    // What was measured before a crash is reported at its own time.
    if (savedMs !== undefined && savedMs > this.roundMs) this.round(savedMs, true);
    if (savedMs !== undefined) monitor.restart(savedMs, nowMs);
    monitor.configure(this.monitorConfig(), nowMs);
    this.commitSnapshot(nowMs, []);
  }

  record(event: MonitorEvent): void {
    this.events.push(event);
    for (const reading of this.fold(event)) this.values.push(...this.items.reading(reading));
  }

  countMalformed(station: string): void {
    this.monitor.countMalformed(station);
  }

  /** Makes everything recorded so far survive a kill. */
  checkpoint(): void {
    if (this.events.length === 0) return;
    this.outbox.commit(this.values.splice(0), [...this.deviceChanges(), this.saved.journal(this.events.splice(0))]);
  }

  round(nowMs: number, isLast = false): void {
    // Zabbix keeps only the first of two values with the same time.
    const timeMs = (this.roundMs = nowMs === this.roundMs ? nowMs + 1 : nowMs);
    const diagnose = (reports: Report[]): unknown => this.diagnoser.diagnose(reports);
    const { reports, hourly, statuses, readings } = this.monitor.round(timeMs, { diagnose, isLast });
    const spool = this.outbox.status();
    this.commitSnapshot(timeMs, [
      ...readings.flatMap((reading) => this.items.reading(reading)),
      ...this.items.round(
        reports,
        statuses.map((status) => ({ ...status, spool })),
      ),
      ...hourly.flatMap((report) => this.items.report(report)),
      ...this.surveys.due(timeMs),
    ]);
  }

  /** The clock was set: what was `fromMs` is now `toMs`. */
  jump(fromMs: number, toMs: number): void {
    this.round(fromMs, true);
    this.monitor.skip(fromMs, toMs);
    this.commitSnapshot(toMs, []);
  }

  /** The directory is the caller's to configure first, because the sources use it whatever the clock does. */
  reconfigure(config: Config, nowMs: number): void {
    this.round(nowMs);
    this.config = config;
    this.monitor.configure(this.monitorConfig(), this.roundMs);
    this.commitSnapshot(this.roundMs, []);
  }

  private fold(event: MonitorEvent): ReturnType<Monitor['record']> {
    if (event.kind !== 'connection' && !this.monitor.network.nodes.has(event.node)) {
      const entry = this.directory.discoveredNode(event.node);
      if (entry) this.monitor.addNode({ id: entry.id, station: entry.server }, event.timeMs);
    }
    return this.monitor.record(event);
  }

  private monitorConfig(): MonitorConfig {
    const discovered = this.directory.entries().filter(({ id }) => this.directory.discoveredNode(id));
    const gateways = this.directory.entries().filter(({ kind }) => kind === 'station');
    return {
      ...this.config,
      nodes: [...this.config.nodes, ...discovered.map(({ id, server }) => ({ id, station: server }))],
      gateways: gateways.map(({ id }) => id),
    };
  }

  private deviceChanges(): StateChange[] {
    return this.saved.devices(this.directory.takeUnsaved());
  }

  private commitSnapshot(timeMs: number, values: ItemValue[]): void {
    const snapshot = this.saved.snapshot({ timeMs, network: this.monitor.network, diagnoser: this.diagnoser.save() });
    this.events = [];
    this.outbox.commit(this.values.splice(0).concat(values), [...this.deviceChanges(), ...snapshot]);
  }
}
