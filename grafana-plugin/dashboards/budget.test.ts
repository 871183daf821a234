// No click may ask Zabbix for too much. `npm run bench -- dashboards` measures the same on a real server.
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { ITEMS, siteGroup } from '@remora/core/report/items';
import { answer } from '../history-datasource/answer';
import { Catalogue } from '../history-datasource/catalogue';
import { HISTORY, ZABBIX, type HistoryQuery } from '../history-datasource/query';
import type { HistorySource } from '../history-datasource/source';
import { fillWith } from '../history-datasource/testing/fill';
import { historyOf, periodic } from '../history-datasource/testing/memory-source';
import { DASHBOARDS } from './all';
import { allPanels } from './panels';
import { QUERY_TYPES, type ZabbixQuery } from './zabbix-query';

/** Of 10 MB, the rest is for the lists of hosts and problems. */
const HISTORY_MB = 8.5;
const END_MS = Date.UTC(2026, 5, 1);
const fill = fillWith({ site: 'town', node: 'n0', client: 'town/acme', sensor: 'town.n0' });

/** 2,000 nodes of one client and 20 gateways, which have had a value of every item every minute, or every hour. */
function town() {
  const groups = [siteGroup('town'), 'Remora clients/town/acme'];
  const names = [...Array(2000).keys()].map((at) => `town.n${at}`);
  const hosts = [...names, 'town._surveys'].map((name) => ({ id: name, name, groups }));
  const texts = new Map<string, string>([
    [ITEMS.status.name, 'x'.repeat(2500)],
    [ITEMS.survey.name, 'x'.repeat(60_000)],
  ]);
  const report = 'x'.repeat(1300);
  const { history, sent } = historyOf((itemId, fromMs, toMs, limit) => {
    const [type, name] = itemId.split('|');
    const value = type === 'text' ? (texts.get(name) ?? report) : 99.5;
    const times = periodic(/hourly/i.test(name) ? HOUR_MS : MINUTE_MS, 0, fromMs, toMs, limit);
    return times.map((timeMs) => ({ itemId, timeMs, value }));
  });
  const items: HistorySource['items'] = async ({ hostIds, type, namePrefix, name = namePrefix ?? '' }) => {
    // Asking for all the items of 2,000 hosts would use up the budget by itself.
    expect(name).not.toBe('');
    const owners = name === ITEMS.status.name ? hostIds.slice(0, 20) : hostIds;
    sent.bytes += 120 * owners.length;
    return owners.map((hostId) => ({ id: `${type}|${name}|${hostId}`, hostId, name, key: name }));
  };
  return { catalogue: new Catalogue({ hosts: async () => hosts, items, history }), sent };
}

describe.each(Object.entries(DASHBOARDS))('%s', (_, dashboard) => {
  const targets = [
    ...allPanels(dashboard).flatMap((panel) => panel.targets ?? []),
    ...(dashboard.annotations?.list ?? []).map(({ target }) => target),
  ] as (HistoryQuery | ZabbixQuery)[];
  const sentTo = ({ uid }: { uid: string }) => targets.filter(({ datasource }) => datasource?.uid === uid);
  const budgeted = (sentTo(HISTORY) as HistoryQuery[]).filter(({ queryType }) => queryType !== 'problems');

  test('the Zabbix data source, which has no limit, is asked about one host, or for a few open problems', () => {
    const isOfOneHost = ({ host, queryType = QUERY_TYPES.numbers }: ZabbixQuery) =>
      !host.filter.startsWith('/') && queryType === QUERY_TYPES.numbers;
    const isFew = ({ showProblems, options }: ZabbixQuery) =>
      showProblems === 'problems' && Number(options.limit) <= 200;
    expect((sentTo(ZABBIX) as ZabbixQuery[]).filter((target) => !isOfOneHost(target) && !isFew(target))).toEqual([]);
  });

  test(`its budgets add up to ${HISTORY_MB} MB at most`, () => {
    expect(budgeted.reduce((sum, { megabytes = Infinity }) => sum + megabytes, 0)).toBeLessThanOrEqual(HISTORY_MB);
  });

  test.each([10 * MINUTE_MS, 30 * DAY_MS])('at 2,000 nodes, %d ms shows every node within that', async (rangeMs) => {
    const { catalogue, sent } = town();
    for (const query of budgeted) {
      const range = { fromMs: END_MS - rangeMs, toMs: END_MS };
      const frames = await answer(catalogue, query, { range, fill, timeText: String });
      const hosts = query.asTable ? [...new Set(frames[0].fields[1].values)] : frames;
      expect(hosts).toHaveLength((await catalogue.items(query, query.item ?? '', 'text', fill)).length);
      const isWhole = frames[0].fields[0].values[0] <= range.fromMs + HOUR_MS || query.span;
      if (!isWhole) expect(frames[0].meta?.notices?.[0].text).toMatch(/shown only.*too much to read/);
    }
    expect(sent.bytes / 1e6).toBeLessThan(HISTORY_MB + 0.5);
  });
});
