// Fills Zabbix's tables by SQL. Each item gets several times more history than any query's budget allows it to read.
import { ITEMS } from '@remora/core/report/items';
import type { ZabbixStack } from '../../e2e/support/zabbix';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

export interface Filling {
  /** By item key, values to deal out to the hosts. */
  texts: Map<string, string[]>;
  /** Where the measured ranges end, in seconds. The first is now. */
  ends: number[];
  /** The start of the names of the hosts that the dashboards open on. */
  firstHost: string;
}

const hostItems = (condition: string): string =>
  `(select itemid, key_, row_number() over (partition by key_ order by host) - 1 as at
    from items join hosts using (hostid) where hosts.status = 0 and ${condition}) items`;

/** A value every so many seconds, for a length of time before each end. */
const clocks = (ends: number[], every: number, length: number): string =>
  `(select distinct generate_series(ends / ${every} * ${every}, ends - ${length}, -${every}) as clock
    from unnest(array[${ends}]) ends) clocks`;

function textRows(key: string, hosts: string, times: string): string {
  return `insert into history_text (itemid, clock, ns, value)
    select itemid, clock, 0, value from ${hostItems(`key_ = '${key}' and ${hosts}`)}
    join seed on seed.key = key_ and seed.at = items.at % seed.count cross join ${times} on conflict do nothing;`;
}

function numberRows(condition: string, times: string): string {
  const rows = (table: string, type: number, value: number): string =>
    `insert into ${table} (itemid, clock, ns, value) select itemid, clock, 123456789, ${value}
     from ${hostItems(`value_type = ${type} and ${condition}`)} cross join ${times} on conflict do nothing;`;
  return rows('history', 0, 98.7654321) + rows('history_uint', 3, 1);
}

/** 5,000 problems over 30 days on both kinds of host, of which the last 500 are open. */
const problemRows = (now: number): string => `
  create temp table chosen as
    select 2 * row_number() over () + 1000000 as eventid, triggerid, description, priority
    from (select distinct triggerid, triggers.description, priority
      from triggers join functions using (triggerid) join items using (itemid) join hosts using (hostid)
      where hosts.status = 0) found order by md5(triggerid::text) limit 5000;
  create temp table began as
    select *, (${now} - ${30 * DAY} + row_number() over (order by eventid) * 518)::int as clock,
      row_number() over (order by eventid desc) <= 500 as is_open from chosen;
  insert into events (eventid, objectid, clock, value, name, severity)
    select eventid, triggerid, clock, 1, description, priority from began
    union all select eventid + 1, triggerid, clock + 300, 0, description, 0 from began where not is_open;
  insert into event_recovery (eventid, r_eventid) select eventid, eventid + 1 from began where not is_open;
  insert into problem (eventid, objectid, clock, name, severity)
    select eventid, triggerid, clock, description, priority from began where is_open;
  insert into problem_tag (problemtagid, eventid, tag, value)
    select 1000000 + row_number() over (), eventid, tag, value from began join trigger_tag using (triggerid) where is_open;`;

export function fill(zabbix: ZabbixStack, { texts, ends, firstHost }: Filling): void {
  const now = ends.slice(0, 1);
  const first = `host like '${firstHost}%'`;
  const graphed = `key_ ~ '^remora.(app|service.(psr|available))' and ${first}`;
  const seeds = [...texts].flatMap(([key, values]) =>
    values.map((value, at) => [key, at, values.length, value.replaceAll('\\', '\\\\')].join('\t')),
  );
  zabbix.sql(`
    create temp table seed (key text, at int, count int, value text);
    copy seed from stdin;\n${seeds.join('\n')}\n\\.
    analyze;
    ${textRows(ITEMS.report.key, 'true', clocks(ends, MINUTE, 30 * MINUTE))}
    ${textRows(ITEMS.report.key, first, clocks(now, MINUTE, 14 * DAY))}
    ${textRows(ITEMS.hourly.key, 'true', clocks(now, HOUR, 12 * HOUR))}
    ${textRows(ITEMS.hourly.key, first, clocks(now, HOUR, 30 * DAY))}
    ${textRows(ITEMS.status.key, 'true', clocks(now, MINUTE, 8 * HOUR))}
    ${textRows(ITEMS.survey.key, 'true', clocks(now, 5 * MINUTE, DAY))}
    ${numberRows("key_ = 'remora.app[battery]'", clocks(ends, MINUTE, HOUR))}
    ${numberRows("key_ like 'remora.service.hourly.%'", clocks(now, HOUR, 3 * DAY))}
    ${numberRows(graphed, clocks(now, MINUTE, 14 * DAY))}
    insert into trends (itemid, clock, num, value_min, value_avg, value_max)
      select itemid, clock, 60, 97, 98.7654321, 99 from ${hostItems(graphed)} cross join ${clocks(now, HOUR, 30 * DAY)};
    ${problemRows(ends[0])}
    analyze;`);
}
