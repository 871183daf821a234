import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { psrOf } from '@remora/core/link/gem';
import { countOf } from '@remora/core/render/format';
import { UserError } from '@remora/core/user-error';
import { allClients, defaultClient } from '../config/clients';
import type { Config } from '../config/schema';
import { withZabbixApi } from '../provision/zabbix-settings';
import { lastMonth, parseMonth } from './month';
import { slaPage, type SlaReport } from './page';
import { readRecords, readZabbixSli } from './records';
import { availabilityOf, summarise } from './summary';
import { outagesCsv, sensorsCsv } from './tables';
import { durationText, percentText, verdictOf } from './wording';

export interface SlaFlags {
  client: string;
  month?: string;
  out: string;
}

async function buildReport(config: Config, flags: SlaFlags, nowMs: number): Promise<SlaReport> {
  const { site } = config;
  const listed = allClients(config).find(({ id }) => id === flags.client);
  const client = listed ?? defaultClient(flags.client);
  const month =
    flags.month === undefined ? lastMonth(nowMs, client.timezone) : parseMonth(flags.month, client.timezone);
  if (month.startMs > nowMs) throw new UserError(`The month ${month.id} has not begun.`);
  return withZabbixApi(config, async (api) => {
    const { sensors, unreadable } = await readRecords(api, site, client.id, month, nowMs);
    if (!listed) console.warn(`The config no longer has client ${client.id}, so the default targets and UTC apply.`);
    if (unreadable > 0)
      console.warn(`Skipped ${countOf(unreadable, 'unreadable value')}; those hours count as not measured.`);
    const zabbixSli = await readZabbixSli(api, site, client.id, month);
    return { site, client, month, summary: summarise(month, sensors, nowMs), zabbixSli };
  });
}

/** Writes the report's three files. Returns the lines to show: the result, then the paths. */
export async function writeSlaReport(config: Config, flags: SlaFlags): Promise<string[]> {
  const report = await buildReport(config, flags, Date.now());
  const { client, month, summary } = report;
  const stem = join(flags.out, `sla-${client.id}-${month.id}`);
  const files = {
    [`${stem}.html`]: slaPage(report),
    [`${stem}.csv`]: sensorsCsv(report),
    [`${stem}-outages.csv`]: outagesCsv(report),
  };
  mkdirSync(flags.out, { recursive: true });
  for (const [path, text] of Object.entries(files)) writeFileSync(path, text);

  const { service } = summary;
  const against = (share: number | null, target: number): string =>
    share === null ? percentText(share) : `${percentText(share)} (target ${target}%: ${verdictOf(share, target)})`;
  return [
    `Availability: ${against(availabilityOf(service), client.sla.availabilityPercent)}`,
    `Packet success: ${against(psrOf(service), client.sla.psrPercent)}`,
    `Not measured: ${durationText(service.totalMs - service.measuredMs)}`,
    ...Object.keys(files).map((path) => `Wrote ${path}`),
  ];
}
