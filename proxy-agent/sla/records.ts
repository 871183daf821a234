import { z } from 'zod';
import { clientGroup } from '@remora/core/report/items';
import { UserError } from '@remora/core/user-error';
import { clientTitle } from '../provision/clients';
import type { Zabbix } from '../provision/run';
import { SERVICE_GAP_ITEM, SERVICE_ITEMS, SERVICE_LEVEL_VERSION, type ServiceLevel } from '../provision/service-level';
import { tagValue, type Tag } from '../provision/tags';
import { readHistory, toSeconds } from './history';
import type { Span } from './month';
import { readOutages } from './outages';
import type { SensorRecord } from './summary';

export interface Records {
  sensors: SensorRecord[];
  /** Stored values that are not service levels. Their hours count as not measured. */
  unreadable: number;
}

const count = z.number().nonnegative();
const serviceLevelSchema = z
  .object({
    v: z.literal(SERVICE_LEVEL_VERSION),
    start: z.number(),
    time: z.number(),
    unmeasuredMs: count,
    sent: count,
    received: count,
    available: z.literal([0, 1, null]),
    simulated: z.literal(true).optional(),
  })
  .refine(({ start, time, sent, received }) => start <= time && received <= sent);

/** The roll-up that holds a month's last hour is sent after it, by up to a round of reports. */
const LATE_ROLLUP_MS = 3 * 3_600_000;

export function parseServiceLevel(text: string): ServiceLevel | undefined {
  let value: { v?: unknown } | null;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (typeof value?.v === 'number' && value.v > SERVICE_LEVEL_VERSION) {
    throw new UserError('Zabbix holds service levels from a newer Remora. Upgrade this one.');
  }
  return serviceLevelSchema.safeParse(value).data;
}

/** Unmeasured time is put at the start of its report, where it lies after a restart or a reconnection. */
async function readGaps(api: Zabbix, host: string, span: Span): Promise<Span[]> {
  return (await readHistory(api, host, SERVICE_GAP_ITEM, span))
    .flatMap(({ value }) => parseServiceLevel(value) ?? [])
    .map(({ start, unmeasuredMs }) => ({ startMs: start, endMs: start + unmeasuredMs }));
}

/** Every sensor that the client has now, or had during the period. */
export async function readRecords(
  api: Zabbix,
  site: string,
  client: string,
  period: Span,
  nowMs: number,
): Promise<Records> {
  const [group] = await api.call<{ groupid: string }[]>('hostgroup.get', {
    output: ['groupid'],
    filter: { name: clientGroup(site, client) },
  });
  if (!group)
    throw new UserError(`Zabbix has no client "${client}" at site ${site}. Check --client, or run "remora provision".`);
  const hosts = await api.call<{ hostid: string; host: string; status: string; tags: Tag[] }[]>('host.get', {
    output: ['hostid', 'host', 'status'],
    groupids: [group.groupid],
    selectTags: ['tag', 'value'],
  });

  const sentIn = { startMs: period.startMs, endMs: period.endMs + LATE_ROLLUP_MS };
  const records: Records = { sensors: [], unreadable: 0 };
  for (const { hostid, host, status, tags } of hosts) {
    const sensor = tagValue(tags, 'node');
    if (sensor === undefined) continue;
    const stored = await readHistory(api, host, SERVICE_ITEMS.hourly, sentIn);
    const hours = stored.flatMap(({ value }) => parseServiceLevel(value) ?? []);
    records.unreadable += stored.length - hours.length;
    if (status !== '0' && hours.length === 0) continue;
    const outages = await readOutages(api, { site, sensor, hostid }, period, nowMs);
    records.sensors.push({ sensor, hours, outages, gaps: outages.length > 0 ? await readGaps(api, host, sentIn) : [] });
  }
  return records;
}

/** Zabbix's own availability for the period, 0 to 1; null if its service did not exist yet. */
export async function readZabbixSli(api: Zabbix, site: string, client: string, period: Span): Promise<number | null> {
  const query = { output: ['slaid'], filter: { name: clientTitle(site, client) } };
  const [sla] = await api.call<{ slaid: string }[]>('sla.get', query);
  if (!sla) return null;
  const { periods, sli } = await api.call<{ periods: { period_from: number }[]; sli: { sli: number }[][] }>(
    'sla.getsli',
    {
      slaid: sla.slaid,
      period_from: toSeconds(period.startMs),
      periods: 1,
    },
  );
  const percent = sli[0]?.[0]?.sli ?? -1;
  // Asked about a month before the SLA began, Zabbix answers for its first.
  return percent < 0 || periods[0].period_from >= toSeconds(period.endMs) ? null : percent / 100;
}
