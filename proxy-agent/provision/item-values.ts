import { clientHost, deviceHost, ITEMS, readingItem } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { Reading } from '../monitor/reading';
import type { ItemValue } from '../zabbix/item-value';
import { SERVICE_ITEMS, serviceLevelOf, type ServiceLevel } from './service-level';

/** Every node is reported at least hourly, so one that has not been for this long is gone. */
const GONE_MS = 2 * 3_600_000;
/** A smaller drop that all links share is more often the weather than the station. */
const SERIOUS_DB = 8;

/** Addresses what the agent measured to the hosts and items that `remora provision` creates. */
export class ItemValues {
  /** By node, since an idle node is not in every round. */
  private readonly blaming = new Map<string, Pick<Report, 'station' | 'diagnosis' | 'time'>>();
  /** By node, in the hour under way. It feeds dashboards only, so it is not saved. */
  private readonly downMs = new Map<string, number>();

  constructor(
    private readonly site: string,
    private readonly clientOf: (node: string) => string | undefined = () => undefined,
  ) {}

  /** One round's statuses, then its diagnosed reports. */
  *round(reports: Report[], statuses: StationStatus[]): Generator<ItemValue> {
    yield* this.statuses(reports, statuses);
    for (const report of reports) yield* this.report(report);
  }

  /** A station's fault is one problem: its status takes over the diagnosis of its links, whose triggers hold still. */
  statuses(reports: Report[], statuses: StationStatus[]): ItemValue[] {
    const blamed = this.blamedStations(reports, statuses[0]?.time ?? 0);
    return statuses.map((status) => {
      const value = JSON.stringify({ ...status, diagnosis: blamed.get(status.station) });
      return { host: deviceHost(this.site, status.station), key: ITEMS.status.key, value, timeMs: status.time };
    });
  }

  /** A report or an hourly roll-up, and its service level if the node has a client. */
  report(report: Report): ItemValue[] {
    const { node, rollup, time: timeMs } = report;
    const key = rollup ? ITEMS.hourly.key : ITEMS.report.key;
    const values: ItemValue[] = [{ host: deviceHost(this.site, node), key, value: JSON.stringify(report), timeMs }];
    const client = this.clientOf(node);
    if (client !== undefined) {
      values.push({
        host: clientHost(this.site, node, client),
        key: rollup ? SERVICE_ITEMS.hourly : SERVICE_ITEMS.current,
        value: JSON.stringify(this.serviceLevel(report)),
        timeMs,
      });
    }
    return values;
  }

  reading({ node, metric, value, timeMs }: Reading): ItemValue[] {
    const client = this.clientOf(node);
    const hosts = [deviceHost(this.site, node)];
    if (client !== undefined) hosts.push(clientHost(this.site, node, client));
    return hosts.map((host) => ({ host, key: readingItem(metric).key, value, timeMs }));
  }

  private serviceLevel(report: Report): ServiceLevel {
    const level = serviceLevelOf(report);
    const downMs = this.downMs.get(report.node) ?? 0;
    if (report.rollup) {
      this.downMs.delete(report.node);
      return { ...level, downMs };
    }
    if (level.available === 0) this.downMs.set(report.node, downMs + level.time - level.start);
    return level;
  }

  private blamedStations(reports: Report[], nowMs: number): Map<string | null, string | undefined> {
    for (const { node, station, diagnosis, time, silent, stationDown, interval } of reports) {
      // Whatever is down says so in its own status, and it may be the broker and not the node's gateway.
      if (stationDown) continue;
      const isSerious = silent || interval.received < interval.sent / 2 || (diagnosis?.dropDb ?? 0) >= SERIOUS_DB;
      const isBlaming = diagnosis?.cause === 'station-fault' && (isSerious || this.blaming.has(node));
      if (isBlaming) this.blaming.set(node, { station, diagnosis, time });
      else this.blaming.delete(node);
    }
    for (const [node, { time }] of this.blaming) if (nowMs - time > GONE_MS) this.blaming.delete(node);
    return new Map([...this.blaming.values()].map(({ station, diagnosis }) => [station, diagnosis?.text]));
  }
}
