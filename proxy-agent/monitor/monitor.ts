import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { Config } from '../config/schema';
import type { DeviceNews, GatewayNews, Outcome, Received } from '../sources/source';
import { addToHour, hourOf, rollUp } from './hourly';
import { judgePolled, judgeUnasked, noteUnanswered } from './liveness';
import { Network, type Members } from './network';
import { reportOf } from './node-report';
import type { Reading } from './reading';
import { downReason, noteHeard, type Station } from './stations';
import type { NodeSpec, TrackedNode } from './tracked-node';

export type MonitorConfig = Pick<Config, 'report' | 'simulated'> & Members;

export interface ConnectionChange {
  kind: 'connection';
  station: string;
  timeMs: number;
  connected: boolean;
  reason?: string;
}

export type MonitorEvent = Outcome | GatewayNews | ConnectionChange;

export interface Round {
  reports: Report[];
  hourly: Report[];
  statuses: Omit<StationStatus, 'spool'>[];
  readings: Reading[];
}

export interface RoundOptions {
  /** Sees every node's report, also those of idle nodes that are not sent. */
  diagnose?: (reports: Report[]) => void;
  /** No more packets will come soon: nothing is held back. */
  isLast?: boolean;
  /** Nodes for which this round is the last: their open hours end too. */
  leaving?: ReadonlySet<string>;
}

const NONE: readonly Reading[] = [];

/** Folds packet outcomes into reports. It has no clock and does no I/O, so it can be run through any stretch of time. */
export class Monitor {
  /** It watches the restored network, or nothing, until it is configured. */
  constructor(
    private config: MonitorConfig,
    readonly network = new Network(),
  ) {}

  configure(config: MonitorConfig, nowMs: number): void {
    this.config = config;
    this.network.configure(config, config.report.window, nowMs);
  }

  addNode(spec: NodeSpec, nowMs: number): void {
    this.network.add(spec, this.config.report.window, nowMs);
  }

  /** Returns the readings that are to be sent at once. Events of unknown nodes and stations are passed over. */
  record(event: MonitorEvent): readonly Reading[] {
    if (event.kind === 'connection') return this.changeConnection(event);
    if (event.kind === 'gateway') return NONE;
    const node = this.network.nodes.get(event.node);
    const source = node && this.network.stations.get(node.spec.station);
    if (!node || !source) return NONE;
    node.isUnsaved = true;
    if (event.kind !== 'gap' && source.deafSinceMs !== undefined) this.network.connect(source, event.timeMs);
    switch (event.kind) {
      case 'received':
        noteHeard(source, event.timeMs);
        if (source.kind === 'server') this.network.hearGateways(source, event.receptions, event.timeMs);
        return node.hear(event, source.kind === 'server') ? this.takeNews(node, source, event) : NONE;
      case 'news':
        if (event.joined) node.counter.restart();
        return this.takeNews(node, source, event);
      case 'lost':
        node.link.lost(event.count, source.isDead === true);
        node.state.missed += event.count;
        if (source.kind === 'base' && !node.state.silent) noteUnanswered(source, event.count);
        return NONE;
      case 'gap':
        node.interrupt();
        return NONE;
    }
  }

  countDropped(stationId: string, kind: 'malformed' | 'ignored', reason: string): void {
    const station = this.network.stations.get(stationId);
    if (!station) return;
    station[kind]++;
    station.dropped ??= {};
    station.dropped[reason] = (station.dropped[reason] ?? 0) + 1;
  }

  /** The agent was not running between these times, and has no connection yet. */
  restart(fromMs: number, toMs: number): void {
    for (const [source] of this.network.sources()) {
      this.network.disconnect(source, fromMs);
      source.fault = undefined;
    }
    this.skip(fromMs, toMs);
  }

  /** Nothing was measured between these times. The second is the earlier if the clock was set back. */
  skip(fromMs: number, toMs: number): void {
    for (const [source] of this.network.sources()) {
      const wasConnected = source.deafSinceMs === undefined;
      this.network.disconnect(source, fromMs);
      if (wasConnected) this.network.connect(source, toMs);
      else this.network.countDeafTime(source, toMs);
    }
    if (toMs < fromMs) this.network.rewind(toMs);
  }

  /** Ends the interval of every node that has something to report. */
  round(nowMs: number, { diagnose, isLast = false, leaving = new Set() }: RoundOptions = {}): Round {
    for (const id of leaving) this.network.nodes.get(id)?.counter.finish();
    this.judge(nowMs, isLast);
    const nodes = [...this.network.nodes.values()];
    const all = nodes.map((node) => this.marked(reportOf(node, this.network.stations, nowMs)));
    diagnose?.(all);
    const statuses = [...this.network.stations.values()].map((station) => this.marked(statusOf(station, nowMs)));
    const round: Round = { reports: [], hourly: [], statuses, readings: [] };
    nodes.forEach((node, at) => {
      const isLeaving = leaving.has(node.spec.id);
      if (isLeaving || this.isDue(node, nowMs)) this.close(node, all[at], round);
      if (isLeaving && node.state.hour) round.hourly.push(rollUp(all[at], node.state.hour));
    });
    return round;
  }

  private changeConnection({ station: id, connected, reason, timeMs }: ConnectionChange): readonly Reading[] {
    const station = this.network.stations.get(id);
    if (station && connected) this.network.connect(station, timeMs);
    if (station && !connected) {
      this.network.disconnect(station, timeMs);
      station.fault = reason;
    }
    return NONE;
  }

  private takeNews({ state }: TrackedNode, source: Station, news: Received | DeviceNews): readonly Reading[] {
    const { node, sentMs: timeMs = news.timeMs, position, readings } = news;
    if (position) state.position = position;
    if (!readings) return NONE;
    const { readings: policy } = this.config.report;
    const entries = Object.entries(readings);
    if (policy === 'each' || (policy === 'auto' && source.kind === 'server')) {
      return entries.map(([metric, value]) => ({ node, metric, value, timeMs }));
    }
    state.latest = (state.latest ?? []).filter(([metric]) => !Object.hasOwn(readings, metric));
    for (const [metric, value] of entries) state.latest.push([metric, value, timeMs]);
    state.hasNews = true;
    return NONE;
  }

  private judge(nowMs: number, isLast: boolean): void {
    const { network, config } = this;
    for (const [source, nodes] of network.sources()) {
      network.countDeafTime(source, nowMs);
      for (const node of nodes) {
        if (isLast) node.counter.finish();
        else node.counter.release(nowMs - config.report.reorder);
      }
      if (source.kind === 'base') judgePolled(source, nodes, config.report, nowMs);
      else judgeUnasked(source, nodes, network.stations, config.report, nowMs);
    }
  }

  private isDue({ spec, state }: TrackedNode, nowMs: number): boolean {
    const { start, sent } = state.link.interval;
    const { every, idleEvery } = this.config.report;
    if (sent > 0 || state.hasNews || this.network.stations.get(spec.station)?.kind === 'base') return true;
    return nowMs - start > idleEvery - every / 2 || hourOf(nowMs) > hourOf(start);
  }

  private close(node: TrackedNode, report: Report, round: Round): void {
    const { state } = node;
    const [hourly, open] = addToHour(state.hour, report, this.config.report.every);
    round.reports.push(report);
    round.hourly.push(...hourly);
    for (const [metric, value, timeMs] of state.latest ?? []) {
      round.readings.push({ node: report.node, metric, value, timeMs });
    }
    for (const tally of state.gateways) tally.isReported = true;
    node.link.startInterval(report.time);
    node.isUnsaved = true;
    Object.assign(state, { hour: open, latest: undefined, hasNews: false });
  }

  private marked<T extends { simulated?: true }>(value: T): T {
    if (this.config.simulated) value.simulated = true;
    return value;
  }
}

function statusOf(station: Station, time: number): Round['statuses'][number] {
  const { id, position, malformed, ignored, dropped } = station;
  const reason = downReason(station);
  const place = { lat: position?.lat ?? null, lon: position?.lon ?? null };
  return {
    v: 1,
    time,
    station: id,
    ...place,
    up: reason ? 0 : 1,
    ...(reason && { reason }),
    malformed,
    ...(dropped && { ignored, dropped: { ...dropped } }),
  };
}
