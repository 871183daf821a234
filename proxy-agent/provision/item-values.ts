import { clientHost, deviceHost, ITEMS, readingItem } from '@remora/core/report/items';
import type { Report } from '@remora/core/report/report';
import type { SpoolStatus, StationStatus } from '@remora/core/report/station-status';
import type { Closed } from '../monitor/monitor';
import type { Reading } from '../monitor/reading';
import type { ItemValue } from '../zabbix/item-value';
import { SERVICE_ITEMS, serviceLevelOf, type ServiceLevel } from './service-level';

/** Addresses what the agent measured to the hosts and items that `remora provision` creates. */
export class ItemValues {
  /** By node, in the hour under way. It feeds dashboards only, so it is not saved. */
  private readonly downMs = new Map<string, number>();
  private readonly unavailable = new Set<string>();

  constructor(
    private readonly site: string,
    private readonly clientOf: (node: string) => string | undefined = () => undefined,
  ) {}

  statuses(statuses: Omit<StationStatus, 'spool'>[], spool: SpoolStatus): ItemValue[] {
    return statuses.map((status) => {
      const value = JSON.stringify({ ...status, spool });
      return { host: deviceHost(this.site, status.station), key: ITEMS.status.key, value, timeMs: status.time };
    });
  }

  closed({ readings, reports, hourly }: Closed): ItemValue[] {
    return [
      ...readings.flatMap((one) => this.reading(one)),
      ...[...reports, ...hourly].flatMap((one) => this.report(one)),
    ];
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
    // A change is reported at once, so the interval was as the report before it said.
    const measuredMs = level.time - level.start - level.unmeasuredMs;
    if (this.unavailable.has(report.node)) this.downMs.set(report.node, downMs + measuredMs);
    if (level.available === 0) this.unavailable.add(report.node);
    else if (level.available === 1) this.unavailable.delete(report.node);
    return level;
  }
}
