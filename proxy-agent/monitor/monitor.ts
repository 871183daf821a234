import type { Thresholds } from '@remora/core/alarms/rules';
import { Diagnoser } from '@remora/core/diagnosis/diagnoser';
import { PathJudge } from '@remora/core/paths/judge';
import { DOWN_REASONS } from '@remora/core/paths/outages';
import { noteHeard } from '@remora/core/paths/receiver';
import { LONGEST_REPORT_GAP_MS, type Report } from '@remora/core/report/report';
import { siteThresholds } from '../config/alerts';
import type { Config } from '../config/schema';
import type { DeviceNews, GatewayNews, Outcome, Received } from '../sources/source';
import { judgeBases, noteUnanswered } from './bases';
import { addToHour, rollUp } from './hourly';
import { Network, type Branch, type Members } from './network';
import { reportOf } from './node-report';
import { isDue, isSlow, paced, type Pace } from './pace';
import type { Reading } from './reading';
import { statusesOf, type Status } from './station-status';
import { judgeSource, type Station } from './stations';
import type { NodeSpec, TrackedNode } from './tracked-node';

export type MonitorConfig = Pick<Config, 'report' | 'simulated' | 'alerts'> & Members;

export interface ConnectionChange {
  kind: 'connection';
  station: string;
  timeMs: number;
  connected: boolean;
  reason?: string;
}

export type MonitorEvent = Outcome | GatewayNews | ConnectionChange;

/** What the end of a node's interval yields. */
export interface Closed {
  reports: Report[];
  hourly: Report[];
  readings: Reading[];
}

export interface Round extends Closed {
  statuses: Status[];
}

/** A round whose nodes are closed one by one, so that their reports are never all in memory. */
export interface OpenRound {
  statuses: Status[];
  /** Undefined for a node that has nothing to report. */
  close(node: TrackedNode): Closed | undefined;
}

export interface RoundOptions {
  /** No more packets will come soon: nothing is held back. */
  isLast?: boolean;
  /** No report waits for a later round, as with `report.sparse` it may. */
  isWhole?: boolean;
  /** Nodes for which this round is the last: their open hours end too. */
  leaving?: ReadonlySet<string>;
}

const NONE: readonly Reading[] = [];

/** Folds packet outcomes into reports. It has no clock and does no I/O, so it can be run through any stretch of time. */
export class Monitor {
  readonly diagnoser = new Diagnoser();
  /** Told of each node that speaks unasked whose problems, silence or incident have changed. */
  onChange?: (node: TrackedNode) => void;
  private thresholds: Thresholds;
  private readonly judges = new WeakMap<Branch, PathJudge>();

  /** It watches the restored network, or nothing, until it is configured. */
  constructor(
    private config: MonitorConfig,
    readonly network = new Network(),
  ) {
    this.thresholds = siteThresholds(config.alerts);
  }

  configure(config: MonitorConfig, nowMs: number): void {
    this.config = config;
    this.thresholds = siteThresholds(config.alerts);
    this.network.configure(config, config.report.window, nowMs);
  }

  addNode(spec: NodeSpec, nowMs: number): void {
    this.network.add(spec, this.config.report.window, nowMs);
  }

  /** Returns the readings that are to be sent at once. Events of unknown nodes and stations are passed over. */
  record(event: MonitorEvent): readonly Reading[] {
    if (event.kind === 'connection') return this.changeConnection(event);
    const { network } = this;
    const node = event.kind === 'gateway' ? undefined : network.nodes.get(event.node);
    const source = network.branchOf(event.kind === 'gateway' ? event.server : (node?.spec.station ?? ''))?.server;
    if (!source) return NONE;
    if (event.kind !== 'gap' && source.deafSinceMs !== undefined) network.connect(source, event.timeMs);
    if (event.kind === 'gateway') network.takeNews(source, event);
    if (event.kind === 'gateway' || !node) return NONE;
    node.noteChange();
    if ((event.kind === 'received' || event.kind === 'news') && node.isRepeated(event)) return NONE;
    switch (event.kind) {
      case 'received':
        noteHeard(source, event.timeMs);
        source.unanswered = 0;
        if (source.kind === 'server') network.hearGateways(source, event.receptions, event.timeMs);
        return node.hear(event) ? this.takeNews(node, source, event) : NONE;
      case 'news':
        node.hearOf(event);
        return this.takeNews(node, source, event);
      case 'lost':
        node.lose(event.count, source.isDead === true);
        if (source.kind === 'base' && !node.state.judged.isSilent) noteUnanswered(source, event.count);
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
    for (const { server } of this.network.branches()) {
      this.network.disconnect(server, fromMs);
      this.network.setFault(server, undefined, fromMs);
    }
    this.skip(fromMs, toMs);
  }

  /** Nothing was measured between these times. The second is the earlier if the clock was set back. */
  skip(fromMs: number, toMs: number): void {
    for (const { server } of this.network.branches()) {
      const wasConnected = server.deafSinceMs === undefined;
      this.network.disconnect(server, fromMs);
      if (wasConnected) this.network.connect(server, toMs);
      else this.network.countDeafTime(server, toMs);
    }
    if (toMs < fromMs) this.network.rewind(toMs);
  }

  /** Ends the interval of every node that has something to report. */
  round(nowMs: number, options?: RoundOptions): Round {
    const { statuses, close } = this.beginRound(nowMs, options);
    const closed = [...this.network.nodes.values()].flatMap((node) => close(node) ?? []);
    const all = <Key extends keyof Closed>(key: Key): Closed[Key][number][] =>
      closed.flatMap<Closed[Key][number]>((one) => one[key]);
    return { statuses, reports: all('reports'), hourly: all('hourly'), readings: all('readings') };
  }

  beginRound(nowMs: number, { isLast = false, isWhole = isLast, leaving }: RoundOptions = {}): OpenRound {
    for (const id of leaving ?? []) this.network.nodes.get(id)?.counter.finish();
    this.judge(nowMs, isLast);
    return this.report(nowMs, { isWhole, leaving });
  }

  /** The reports of a round that has been judged. `everyMs` is for a caller that asks less often than the config says. */
  report(nowMs: number, { isWhole, leaving, everyMs }: Omit<RoundOptions, 'isLast'> & { everyMs?: number }): OpenRound {
    const { network, config } = this;
    const pace = isWhole || everyMs ? { ...config.report, sparse: false } : config.report;
    // A polled link is judged by its report, which is therefore made at once.
    const closed = new Map<TrackedNode, Closed>();
    for (const [node, report] of judgeBases(network, this.diagnoser, config, nowMs)) {
      closed.set(node, this.close(node, paced(node, report, pace), nowMs, pace, leaving?.has(report.node)));
    }
    return {
      statuses: statusesOf(network, everyMs ?? config.report.every, nowMs).map((status) => this.marked(status)),
      close: (node) => {
        if (closed.has(node)) return closed.get(node);
        const isLeaving = leaving?.has(node.spec.id);
        if (!isLeaving && !isDue(node, pace, nowMs)) return undefined;
        return this.close(node, reportOf(node, config.report, nowMs), nowMs, pace, isLeaving);
      },
    };
  }

  /** A round's judgement of the nodes that speak unasked, without its reports. */
  judge(nowMs: number, isLast = false): void {
    const { network, config } = this;
    for (const branch of network.branches()) {
      const { server, members } = branch;
      network.countDeafTime(server, nowMs);
      if (server.kind === 'base') continue;
      for (const node of members) {
        if (isLast) node.counter.finish();
        else if (node.mayHoldFrames) node.releaseFrames(nowMs - config.report.reorder);
      }
      if (server.fault === undefined) this.judgePaths(branch, nowMs);
      else judgeSource(server, `Station down: ${server.fault}`, () => members.map(({ spec }) => spec.id), nowMs);
    }
  }

  private judgePaths(branch: Branch, nowMs: number): void {
    const { server, gateways, stations, members } = branch;
    const { report } = this.config;
    let judge = this.judges.get(branch);
    if (!judge) this.judges.set(branch, (judge = new PathJudge()));
    const { thresholds } = this;
    const site = {
      server,
      gateways,
      stations,
      members,
      thresholds,
      everyMs: report.every,
      silentAfterMs: report.silentAfter,
    };
    judge.judgeStations(site, nowMs);
    judgeSource(server, server.isDead ? `Station down: ${DOWN_REASONS.server}` : undefined, () => [], nowMs);
    judge.judgeDevices(site, nowMs, (node: TrackedNode) => {
      node.noteNews();
      this.onChange?.(node);
    });
  }

  private changeConnection({ station: id, connected, reason, timeMs }: ConnectionChange): readonly Reading[] {
    const station = this.network.stations.get(id);
    if (station && connected) this.network.connect(station, timeMs);
    if (station && !connected) {
      this.network.disconnect(station, timeMs);
      this.network.setFault(station, reason, timeMs);
    }
    return NONE;
  }

  private takeNews({ state }: TrackedNode, source: Station, news: Received | DeviceNews): readonly Reading[] {
    const { node, sentMs: timeMs = news.timeMs, position, readings } = news;
    if (position) state.position = position;
    if (!readings) return NONE;
    const { readings: policy } = this.config.report;
    if (policy === 'each' || (policy === 'auto' && source.kind === 'server')) {
      return Object.keys(readings).map((metric) => ({ node, metric, value: readings[metric], timeMs }));
    }
    state.latest = (state.latest ?? []).filter(([metric]) => !Object.hasOwn(readings, metric));
    for (const [metric, value] of Object.entries(readings)) state.latest.push([metric, value, timeMs]);
    state.hasNews = true;
    return NONE;
  }

  /** Without a report, the node's round is held back, and only its readings go out. */
  private close(node: TrackedNode, report: Report | undefined, nowMs: number, pace: Pace, isLeaving = false): Closed {
    const { state, spec } = node;
    const readings = (state.latest ?? []).map(([metric, value, timeMs]) => ({ node: spec.id, metric, value, timeMs }));
    node.startInterval(nowMs);
    Object.assign(state, { latest: undefined, hasNews: false });
    if (!report) return { reports: [], hourly: [], readings };
    const lateMs = 2 * pace.every + (isSlow(node, pace) ? LONGEST_REPORT_GAP_MS : 0);
    const [hourly, open] = addToHour(state.hour, this.marked(report), lateMs);
    if (open && isLeaving) hourly.push(rollUp(report, open));
    Object.assign(state, { hour: open, wasUnmeasured: report.unmeasured });
    return { reports: [report], hourly, readings };
  }

  private marked<T extends { simulated?: true }>(value: T): T {
    if (this.config.simulated) value.simulated = true;
    return value;
  }
}
