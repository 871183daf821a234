import { readdirSync, readFileSync } from 'node:fs';
import type { Dashboard } from '@grafana/schema';
import type { Config } from '@remora/agent/config/schema';
import { distPath } from '@remora/agent/dist-path';
import { ITEMS, surveyHost } from '@remora/core/report/items';
import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { encodeSurvey, REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { allPanels } from '@remora/plugin/dashboards/panels';
import type { HistoryQuery, ZabbixQuery, ZabbixVariableQuery } from '@remora/plugin/dashboards/zabbix-query';
import { answer } from '@remora/plugin/history-datasource/answer';
import { Catalogue } from '@remora/plugin/history-datasource/catalogue';
import { regexOf } from '@remora/plugin/history-datasource/filter';
import { HISTORY } from '@remora/plugin/history-datasource/query';
import type { HistorySource } from '@remora/plugin/history-datasource/source';
import { fillWith } from '@remora/plugin/history-datasource/testing/fill';
import { zabbixFrames, zabbixNames } from '@remora/viewer/page/zabbix/stand-in';

export function provisionedDashboards(): Dashboard[] {
  const folder = ['provisioning', 'grafana', 'dashboards'];
  return readdirSync(distPath(...folder)).map((file) => JSON.parse(readFileSync(distPath(...folder, file), 'utf8')));
}

/** What each variable stands for when the dashboard opens. A list that is empty gives no value. */
async function defaultsOf(dashboard: Dashboard, catalogue: Catalogue) {
  const values: Record<string, string | string[]> = {};
  for (const { name, type, query, regex, current, includeAll } of dashboard.templating?.list ?? []) {
    if (type !== 'query') values[name] = current?.value ?? '';
    else {
      const names = await zabbixNames(catalogue, query as ZabbixVariableQuery, fillWith(values));
      const pattern = regexOf(regex ?? '');
      const options = names.flatMap((each) => (pattern ? (pattern.exec(each)?.[1] ?? []) : each)).sort();
      // A repeated panel asks for each value in turn, which comes to the same as asking for all at once.
      values[name] = includeAll ? options : (options[0] ?? []);
    }
  }
  return values;
}

const timeText = (timeMs: number) => new Date(timeMs).toJSON();

/** Every query that one refresh sends, with the default variables and every row open. */
export async function queriesOf(dashboard: Dashboard, source: HistorySource) {
  const catalogue = new Catalogue(source);
  const variables = await defaultsOf(dashboard, catalogue);
  const fill = fillWith(variables);
  const panels = allPanels(dashboard).flatMap(({ title, targets = [] }) =>
    targets.filter((target) => 'queryType' in target).map((target) => ({ title, target })),
  );
  const annotations = (dashboard.annotations?.list ?? []).map(({ name, target }) => ({ title: name, target }));
  const queries = [...panels, ...annotations].map(({ title, target: saved }) => {
    const target = saved as HistoryQuery | ZabbixQuery;
    const ask = (fromMs: number, toMs: number) =>
      target.datasource?.uid === HISTORY.uid
        ? answer(catalogue, target as HistoryQuery, { range: { fromMs, toMs }, fill, timeText })
        : zabbixFrames(catalogue, target as ZabbixQuery, { range: { fromMs, toMs }, fill, timeText });
    return { title: `${title} (${target.refId})`, target, ask };
  });
  return { variables, queries };
}

/** A simulated survey, as the agent republishes it through the stretch. */
export function surveyValues(
  { site }: Config,
  network: SimulatedNetwork,
  points: number,
  startMs: number,
  endMs: number,
): ItemValue[] {
  const side = Math.ceil(Math.sqrt(points));
  const measured = Array.from({ length: points }, (_, at) => {
    const place = { x: (240 * (at % side)) / side, y: (240 * Math.floor(at / side)) / side };
    const { lat, lon } = network.projection.toLatLon(place);
    return { x: lon, y: lat, value: network.meanPowerDbm(place) };
  });
  const metric = { name: 'rssi', unit: 'dBm', isPower: true };
  const chunks = encodeSurvey(
    { planar: false, metric, points: measured, stations: [], simulated: true },
    { name: 'walk', importedMs: startMs },
  );
  const values: ItemValue[] = [];
  for (let timeMs = startMs + REPUBLISH_EVERY_MS; timeMs <= endMs; timeMs += REPUBLISH_EVERY_MS) {
    values.push(...chunks.map((value) => ({ host: surveyHost(site), key: ITEMS.survey.key, value, timeMs })));
  }
  return values;
}
