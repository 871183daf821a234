import { messageOf } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import type { Logger } from '../log';
import type { Monitor, MonitorEvent, OpenRound } from '../monitor/monitor';
import { ItemValues } from '../provision/item-values';
import type { Directory } from '../sources/discovery/directory';
import type { Spool } from '../spool/spool';
import { SurveyRepublisher } from '../surveys/republish';
import type { ItemValue } from '../zabbix/item-value';
import { SavedState, type StateChange } from './saved-state';
import { Watch } from './watch';

/** Writing this many nodes takes some 20 ms, which a broker's queue can wait. */
const NODES_PER_STEP = 200;
/** Baselines move slowly, and are large. */
const SAVE_DIAGNOSER_MS = 300_000;

/**
 * Takes events to the spool: through the monitor and the saved state. Like the monitor it is told the
 * time, so the demo and the tests can run it through a past.
 */
export class Recorder {
  readonly directory: Directory;
  /** The last moment that the saved state knows of; undefined on a first run. */
  readonly savedMs?: number;
  private readonly monitor: Monitor;
  private readonly watch: Watch;
  private readonly saved: SavedState;
  private readonly items: ItemValues;
  private readonly surveys: SurveyRepublisher;
  private roundMs = -Infinity;
  private diagnoserSavedMs = -Infinity;
  private snapshotSteps?: Generator<void>;
  private values: ItemValue[] = [];

  /** With `defer`, a large round is written in steps that it schedules, and events are taken in between. */
  constructor(
    private config: Config,
    private readonly spool: Spool,
    private readonly log: Logger,
    private readonly defer?: (step: () => void) => void,
  ) {
    this.saved = new SavedState(spool);
    const restored = this.saved.readSnapshot();
    this.watch = new Watch(config, this.saved.readDevices(), restored?.network);
    ({ directory: this.directory, monitor: this.monitor } = this.watch);
    this.items = new ItemValues(config.site, (node) => this.directory.configuredNode(node)?.client);
    this.surveys = new SurveyRepublisher(config, (message) => log.warn(message));
    if (!restored) return;
    this.monitor.diagnoser.restore(this.saved.readDiagnoser() ?? '');
    this.savedMs = this.roundMs = restored.timeMs;
    // Their readings were committed together with the journal, so they are not sent again.
    for (const event of this.saved.readJournal()) {
      this.watch.record(event);
      this.savedMs = Math.max(this.savedMs, event.timeMs);
    }
    // A kill in the middle of a round leaves some nodes reported up to a later time.
    for (const { state } of restored.network.nodes.values()) {
      if (state.link.interval.start > this.roundMs)
        this.savedMs = Math.max(this.savedMs, state.link.interval.start + 1);
    }
  }

  get isWritingRound(): boolean {
    return this.snapshotSteps !== undefined;
  }

  start(nowMs: number): void {
    const { savedMs, monitor } = this;
    // What was measured before a crash is reported at its own time.
    if (savedMs !== undefined && savedMs > this.roundMs) this.round(savedMs, true);
    if (savedMs !== undefined) monitor.restart(savedMs, nowMs);
    this.watch.configure(this.config, nowMs);
    this.roundMs = Math.min(this.roundMs, nowMs);
    this.snapshotNow(nowMs);
  }

  record(event: MonitorEvent): void {
    // Here and not where the message is read, because a round that retires the device can come in between.
    if ('node' in event) this.directory.noteHeard(event.node);
    if (event.kind === 'gateway' && event.online !== false) this.directory.noteHeard(event.station);
    if (event.kind === 'received')
      for (const { station } of event.receptions) if (station) this.directory.noteHeard(station);
    this.saved.note(event);
    for (const reading of this.watch.record(event)) this.values.push(...this.items.reading(reading));
  }

  countDropped(station: string, kind: 'malformed' | 'ignored', reason: string): void {
    this.monitor.countDropped(station, kind, reason);
  }

  /** Makes everything recorded so far survive a kill. */
  checkpoint(): void {
    this.commit([]);
  }

  round(nowMs: number, isLast = false, isWhole = isLast): void {
    this.finishSnapshot();
    // Zabbix keeps only the first of two values with the same time, and an older one would turn its triggers back.
    const timeMs = (this.roundMs = Math.max(nowMs, this.roundMs + 1));
    const asked = isLast ? [] : this.askedToRetire();
    const leaving = new Set(asked.filter((id) => this.directory.isDiscovered(id)));
    const round = this.monitor.beginRound(timeMs, { isLast, isWhole, leaving });
    this.values.push(...this.items.statuses(round.statuses, this.spool.status()), ...this.surveys.due(timeMs));
    const withDiagnoser = isLast || Math.abs(timeMs - this.diagnoserSavedMs) >= SAVE_DIAGNOSER_MS;
    this.snapshotSteps = this.snapshot(timeMs, round, withDiagnoser);
    if (isLast || !this.defer) this.finishSnapshot();
    else this.continueSnapshot(this.snapshotSteps);
    if (asked.length === 0) return;
    this.retire(leaving, timeMs);
    this.commit(this.saved.retirements(asked, 'done'));
  }

  /** The clock was set: what was `fromMs` is now `toMs`. */
  jump(fromMs: number, toMs: number): void {
    this.round(fromMs, true);
    this.monitor.skip(fromMs, toMs);
    this.roundMs = Math.min(this.roundMs, toMs);
    this.snapshotNow(toMs);
  }

  /** The directory is the caller's to configure first, because the sources use it whatever the clock does. */
  reconfigure(config: Config, nowMs: number): void {
    // The new config may drop a node whose report waits.
    this.round(nowMs, false, true);
    this.finishSnapshot();
    this.config = config;
    this.watch.configure(this.config, this.roundMs);
    this.snapshotNow(this.roundMs);
  }

  private askedToRetire(): string[] {
    try {
      return this.saved.readRetirements();
    } catch (error) {
      this.log.warn({ reason: messageOf(error) }, 'Cannot read which devices are to be retired.');
      return [];
    }
  }

  /** Once their last reports are in the spool. */
  private retire(ids: Set<string>, timeMs: number): void {
    this.finishSnapshot();
    for (const id of ids) {
      this.directory.retire(id);
      this.monitor.network.remove(id);
      this.log.info({ id }, 'Retired.');
    }
    this.snapshotNow(timeMs);
  }

  /** Each node's values are committed with its state, so a kill between two steps repeats and skips nothing. */
  private *snapshot(timeMs: number, round?: OpenRound, withDiagnoser = false): Generator<void> {
    const { network } = this.monitor;
    const changes: StateChange[] = this.saved.journal();
    this.saved.beginSnapshot();
    for (const [at, node] of [...network.nodes.values()].entries()) {
      if (at > 0 && at % NODES_PER_STEP === 0) yield this.commit(changes.splice(0));
      const closed = round?.close(node);
      if (closed) this.values.push(...this.items.closed(closed));
      changes.push(...this.saved.node(node));
    }
    if (withDiagnoser) {
      changes.push(this.saved.diagnoser(this.monitor.diagnoser.save()));
      this.diagnoserSavedMs = timeMs;
    }
    this.commit([...changes, ...this.saved.endSnapshot(timeMs, network)]);
    this.snapshotSteps = undefined;
  }

  private continueSnapshot(steps: Generator<void>): void {
    if (!steps.next().done) this.defer?.(() => this.continueSnapshot(steps));
  }

  private finishSnapshot(): void {
    while (this.snapshotSteps?.next().done === false);
  }

  private snapshotNow(timeMs: number): void {
    this.snapshotSteps = this.snapshot(timeMs);
    this.finishSnapshot();
  }

  private commit(changes: StateChange[]): void {
    const all = [...this.saved.devices(this.directory.takeUnsaved()), ...this.saved.journal(), ...changes];
    if (all.length > 0 || this.values.length > 0) this.spool.commit(this.values.splice(0), all);
  }
}
