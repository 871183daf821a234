import { isLongUnheard } from '@remora/core/alarms/station-state';
import { DAY_MS, HOUR_MS } from '@remora/core/durations';
import { Watch } from '../agent/watch';
import type { Config } from '../config/schema';
import type { MonitorEvent } from '../monitor/monitor';
import { ItemValues } from '../provision/item-values';
import type { SourceListener } from '../sources/source';
import type { ItemValue } from '../zabbix/item-value';
import { Batteries } from './battery';
import type { DatedEntry } from './entry';
import { ProblemLog, type Problem } from './problem-log';
import { Servers } from './servers';

export const REPLAY_VERSION = 1;

export interface ReplayResult {
  v: typeof REPLAY_VERSION;
  from: number;
  to: number;
  /** From when each node first appears to the end of the log. */
  nodeHours: number;
  malformed: number;
  ignored: number;
  /** The malformed and the ignored, by reason. */
  reasons: Record<'malformed' | 'ignored', Record<string, number>>;
  /** Messages that took their time from the one before. */
  undated: number;
  nodes: Record<string, { sent: number; received: number; readings: number }>;
  problems: Problem[];
}

export interface Output {
  /** Gets what the agent would have sent. */
  values: ItemValue[];
  /** Before this time, reports are made only hourly and when a problem opens or closes. They still add up. */
  detailFromMs: number;
}

const LAST_ROUNDS = 3;
/** After a day and more with no message, all that could open has. */
const DORMANT_MS = DAY_MS + 2 * HOUR_MS;
const NO_SPOOL = { depth: 0, usedPercent: 0, dropped: 0, setAside: 0 };

/** Runs entries through the agent's own readers, monitor and judgement, in their own time. */
export class Replay {
  readonly servers: Servers;
  readonly watch: Watch;
  readonly reasons: ReplayResult['reasons'] = { malformed: {}, ignored: {} };
  onEvent?: (event: MonitorEvent) => void;
  private readonly log = new ProblemLog();
  private readonly batteries: Batteries;
  private readonly items: ItemValues;
  private readonly tallies = new Map<string, ReplayResult['nodes'][string] & { firstMs: number }>();
  private fromMs?: number;
  private nowMs = 0;
  private roundMs = 0;

  private readonly listener: SourceListener = {
    outcome: (event) => this.record(event),
    gateway: (event) => this.record(event),
    connection: () => undefined,
    malformed: (station, _detail, reason = 'unreadable') => this.drop('malformed', reason, station),
    ignored: (station, reason) => this.drop('ignored', reason, station),
  };

  constructor(
    private readonly config: Config,
    private readonly output?: Output,
  ) {
    this.servers = new Servers(config);
    this.watch = new Watch(this.servers.active);
    this.watch.monitor.onChange = ({ device }) => this.log.noteNode(device, this.roundMs);
    this.batteries = new Batteries(config, this.log.problems);
    this.items = new ItemValues(config.site, (node) => this.watch.directory.configuredNode(node)?.client);
  }

  take({ timeMs, message, frame }: DatedEntry): void {
    if (this.fromMs === undefined) this.fromMs = this.roundMs = this.nowMs = timeMs;
    this.runRounds(timeMs);
    this.nowMs = timeMs;
    if (!message && !frame) return;
    const reader = this.servers.readerFor(message, this.watch, this.listener, timeMs);
    if (!reader) this.drop('malformed', 'not a message of a known network');
    else if (message) reader.read(message, timeMs);
    else if (frame) reader.tell(frame, timeMs);
  }

  drop(kind: 'malformed' | 'ignored', reason: string, station?: string): void {
    this.reasons[kind][reason] = (this.reasons[kind][reason] ?? 0) + 1;
    if (station) this.watch.monitor.countDropped(station, kind, reason);
  }

  /** A few more rounds, so that the last frames have their say. */
  finish(undated: number): ReplayResult {
    const { every } = this.config.report;
    if (this.fromMs !== undefined) {
      this.runRounds(this.nowMs + (LAST_ROUNDS - 1) * every);
      this.round(this.nextRoundMs(every), true);
    }
    const total = (counts: Record<string, number>): number =>
      Object.values(counts).reduce((sum, count) => sum + count, 0);
    const nodes = [...this.watch.monitor.network.nodes].map(([id, { state }]) => {
      const { firstMs, sent, received, readings } = this.tallyOf(id, this.fromMs);
      const { interval } = state.link;
      return { id, firstMs, counts: { sent: sent + interval.sent, received: received + interval.received, readings } };
    });
    return {
      v: REPLAY_VERSION,
      from: this.fromMs ?? 0,
      to: this.roundMs,
      nodeHours:
        Math.round(nodes.reduce((sum, { firstMs }) => sum + (this.nowMs - firstMs), 0) / (HOUR_MS / 100)) / 100,
      malformed: total(this.reasons.malformed),
      ignored: total(this.reasons.ignored),
      reasons: this.reasons,
      undated,
      nodes: Object.fromEntries(nodes.map(({ id, counts }) => [id, counts])),
      problems: this.log.problems,
    };
  }

  private tallyOf(node: string, firstMs = this.nowMs): ReplayResult['nodes'][string] & { firstMs: number } {
    let tally = this.tallies.get(node);
    if (!tally) this.tallies.set(node, (tally = { firstMs, sent: 0, received: 0, readings: 0 }));
    return tally;
  }

  private record(event: MonitorEvent): void {
    this.onEvent?.(event);
    const readings = this.watch.record(event);
    if ('node' in event) this.tallyOf(event.node).readings += readings.length;
    for (const reading of readings) {
      this.batteries.take(reading, this.nowMs);
      this.output?.values.push(...this.items.reading(reading));
    }
  }

  private nextRoundMs(stepMs: number): number {
    return this.roundMs - (this.roundMs % stepMs) + stepMs;
  }

  private runRounds(untilMs: number): void {
    for (;;) {
      const dueMs = this.nextRoundMs(this.roundMs - this.nowMs > DORMANT_MS ? HOUR_MS : this.config.report.every);
      if (dueMs > untilMs) return;
      this.round(dueMs, false);
    }
  }

  private round(nowMs: number, isLast: boolean): void {
    const { monitor } = this.watch;
    const { output, log } = this;
    const { changes } = log;
    const isNewHour = Math.floor(nowMs / HOUR_MS) > Math.floor(this.roundMs / HOUR_MS);
    this.roundMs = nowMs;
    monitor.judge(nowMs, isLast);
    for (const station of monitor.network.stations.values()) log.noteStation(station, nowMs);
    const isDetailed = output !== undefined && nowMs >= output.detailFromMs;
    if (!output || !(isDetailed || isLast || isNewHour || log.changes > changes)) return;

    const leaving = isLast ? new Set(monitor.network.nodes.keys()) : undefined;
    const round = monitor.report(nowMs, { leaving, everyMs: isDetailed ? undefined : HOUR_MS });
    // On a public network, gateways that were heard once would be most of a long log's values.
    const statuses = round.statuses.filter((one) => isDetailed || one.kind !== 'gateway' || !isLongUnheard(one));
    output.values.push(...this.items.statuses(statuses, NO_SPOOL));
    for (const node of monitor.network.nodes.values()) {
      const closed = round.close(node);
      if (!closed) continue;
      const tally = this.tallyOf(node.spec.id, this.fromMs);
      tally.sent += closed.reports[0].interval.sent;
      tally.received += closed.reports[0].interval.received;
      output.values.push(...this.items.closed(closed));
    }
  }
}
