import { readdirSync, readFileSync } from 'node:fs';
import type { Dashboard } from '@grafana/schema';
import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import type { Config } from '@remora/agent/config/schema';
import { distPath } from '@remora/agent/dist-path';
import { ITEMS, surveyHost } from '@remora/core/report/items';
import type { SimulatedNetwork } from '@remora/core/simulation/network';
import { encodeSurvey, REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { QUERY_TYPES, type ZabbixQuery } from '@remora/plugin/dashboards/zabbix-query';
import { allPanels } from '@remora/viewer/page/dashboard/layout';
import { resolveVariables, valuesOf } from '@remora/viewer/page/dashboard/variables';
import { interpolator } from '@remora/viewer/page/host/interpolate';
import type { ZabbixStandIn } from '@remora/viewer/page/zabbix/data-source';

const UNIT_MS: Record<string, number> = { m: MINUTE_MS, h: HOUR_MS, d: 24 * HOUR_MS };

export function provisionedDashboards(): Dashboard[] {
  const folder = ['provisioning', 'grafana', 'dashboards'];
  return readdirSync(distPath(...folder)).map((file) => JSON.parse(readFileSync(distPath(...folder, file), 'utf8')));
}

function lengthMs(relativeTime: string): number {
  const [, amount, unit] = /^(?:now-)?(\d+)([mhd])$/.exec(relativeTime) ?? [];
  if (!unit) throw new Error(`Cannot read the time range ${relativeTime}`);
  return Number(amount) * UNIT_MS[unit];
}

/** Every query that one refresh sends to Zabbix, with the default variables and every row open. */
export async function queriesOf(dashboard: Dashboard, zabbix: ZabbixStandIn) {
  const variables = await resolveVariables(dashboard.templating?.list ?? [], new URLSearchParams(), zabbix);
  const values = valuesOf(variables);
  // A repeated panel asks for each value in turn, which comes to the same as asking for all at once.
  const fill = interpolator(values);
  const rangeMs = lengthMs(dashboard.time?.from ?? '');
  const queries = [
    ...allPanels(dashboard).flatMap(({ title, targets = [], timeFrom }) =>
      targets
        .filter((target) => 'queryType' in target)
        .map((target) => ({
          title,
          target: target as unknown as ZabbixQuery,
          rangeMs: timeFrom ? lengthMs(fill(timeFrom)) : rangeMs,
        })),
    ),
    ...(dashboard.annotations?.list ?? []).map(({ name, target }) => ({
      title: name,
      target: { ...target, queryType: QUERY_TYPES.problems, showProblems: 'history' } as ZabbixQuery,
      rangeMs,
    })),
  ];
  return { variables, fill, queries };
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
