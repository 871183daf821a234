import { clientHost, deviceHost, ITEMS, readingItem } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { ItemValue } from '../spool/outbox';
import { SERVICE_ITEMS, serviceLevelOf } from './service-level';

export interface Reading {
  node: string;
  metric: string;
  value: number;
  timeMs: number;
}

/** Addresses what the agent measured to the hosts and items that `remora provision` creates. */
export class ItemValues {
  constructor(
    private readonly site: string,
    private readonly clientOf: (node: string) => string | undefined = () => undefined,
  ) {}

  /**
   * One round's diagnosed reports and statuses. They go together because a station's fault is one problem: the
   * status takes over the diagnosis of its links, and the reports are marked so that their triggers hold still.
   */
  *round(reports: Report[], statuses: StationStatus[]): Generator<ItemValue> {
    const blamed = new Map<string | null, string | undefined>();
    for (const { station, diagnosis } of reports) {
      if (diagnosis?.cause === 'station-fault') blamed.set(station, diagnosis.text);
    }
    const down = new Set<string | null>();
    for (const status of statuses) {
      if (status.up === 0) down.add(status.station);
      const value = JSON.stringify({ ...status, diagnosis: blamed.get(status.station) });
      yield { host: deviceHost(this.site, status.station), key: ITEMS.status.key, value, timeMs: status.time };
    }
    for (const report of reports) {
      yield* this.report(down.has(report.station) ? { ...report, stationDown: true } : report);
    }
  }

  /** A report or an hourly roll-up, and its service level if the node has a client. */
  report(report: Report): ItemValue[] {
    const { node, rollup, time: timeMs } = report;
    const key = rollup ? ITEMS.hourly.key : ITEMS.report.key;
    const values = [{ host: deviceHost(this.site, node), key, value: JSON.stringify(report), timeMs }];
    const client = this.clientOf(node);
    if (client !== undefined) {
      values.push({
        host: clientHost(this.site, node, client),
        key: rollup ? SERVICE_ITEMS.hourly : SERVICE_ITEMS.current,
        value: JSON.stringify(serviceLevelOf(report)),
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
}
