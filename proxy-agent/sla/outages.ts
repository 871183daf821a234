import { deviceHost } from '@remora/core/report/items';
import { CAUSES, type Cause } from '@remora/core/report/report';
import type { Zabbix } from '../provision/run';
import { readHistory, toSeconds, type Stored } from './history';
import type { Span } from './month';
import type { Outage } from './summary';

interface ZabbixEvent {
  eventid: string;
  clock: string;
  r_eventid: string;
}

/** The cause is stored when it changes, and once a day besides. */
const CAUSE_LOOKBACK_MS = 25 * 3_600_000;

/** The cause that held longest during the outage. The diagnosis may take a while to settle. */
export function mainCause(causes: Stored[], outage: Span): Cause {
  const heldMs = new Map<string, number>();
  causes.forEach(({ timeMs, value }, at) => {
    const overlapMs = Math.min(outage.endMs, causes[at + 1]?.timeMs ?? Infinity) - Math.max(outage.startMs, timeMs);
    if (overlapMs > 0 && value !== 'none') heldMs.set(value, (heldMs.get(value) ?? 0) + overlapMs);
  });
  const [longest] = [...heldMs].sort((a, b) => b[1] - a[1]);
  return CAUSES.find((cause) => cause === longest?.[0]) ?? 'unknown';
}

async function problemSpans(
  api: Zabbix,
  hostid: string,
  period: Span,
  nowMs: number,
): Promise<Omit<Outage, 'sensor' | 'cause'>[]> {
  const output = ['eventid', 'clock', 'r_eventid'];
  const problems = await api.call<ZabbixEvent[]>('event.get', {
    output,
    hostids: [hostid],
    value: 1,
    tags: [{ tag: 'alarm', value: 'sensor-unavailable', operator: 1 }],
    problem_time_from: toSeconds(period.startMs),
    problem_time_till: toSeconds(period.endMs),
  });
  const eventids = problems.map(({ r_eventid }) => r_eventid).filter((id) => id !== '0');
  const recoveries = eventids.length > 0 ? await api.call<ZabbixEvent[]>('event.get', { output, eventids }) : [];
  const recoveredMs = new Map(recoveries.map(({ eventid, clock }) => [eventid, Number(clock) * 1000]));
  return problems.map(({ clock, r_eventid }) => ({
    startMs: Number(clock) * 1000,
    endMs: recoveredMs.get(r_eventid) ?? nowMs,
    isOpen: !recoveredMs.has(r_eventid),
  }));
}

/** Outages are the problems on the client's host; their causes come from the operator's host of the same node. */
export async function readOutages(
  api: Zabbix,
  { site, sensor, hostid }: { site: string; sensor: string; hostid: string },
  period: Span,
  nowMs: number,
): Promise<Outage[]> {
  const spans = await problemSpans(api, hostid, period, nowMs);
  if (spans.length === 0) return [];
  const around = { startMs: period.startMs - CAUSE_LOOKBACK_MS, endMs: period.endMs };
  const causes = await readHistory(api, deviceHost(site, sensor), 'remora.cause', around);
  return spans.map((span) => ({ ...span, sensor, cause: mainCause(causes, span) }));
}
