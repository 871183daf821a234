import { readdirSync, readFileSync } from 'node:fs';
import { DASHBOARDS } from './all';
import { allPanels } from './panels';
import { QUERY_TYPES, ZABBIX } from './zabbix-query';

const FOLDER = 'provisioning/grafana/dashboards';

test('the folder holds these dashboards and no others', () => {
  expect(readdirSync(FOLDER).sort()).toEqual(
    Object.keys(DASHBOARDS)
      .map((name) => `${name}.json`)
      .sort(),
  );
});

describe.each(Object.entries(DASHBOARDS))('%s', (name, dashboard) => {
  const panels = allPanels(dashboard);

  // The source has the types of @grafana/schema, so this carries the type check over to the file.
  test('the file is what scripts/write-dashboards.ts writes', () => {
    expect(JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'))).toEqual(dashboard);
  });

  test('every variable that it uses is declared', () => {
    const used = [...JSON.stringify(dashboard).matchAll(/\$\{([a-z]\w*)/g)].map(([, variable]) => variable);
    expect(new Set(used)).toEqual(new Set(dashboard.templating?.list?.map((variable) => variable.name)));
  });

  test('panels have their own ids and places', () => {
    expect(new Set(panels.map(({ id }) => id)).size).toBe(panels.length);
    const cells = panels.flatMap(({ gridPos: { x, y, w, h } = { x: 0, y: 0, w: 0, h: 0 } }) =>
      Array.from({ length: w * h }, (_, cell) => [x + (cell % w), y + Math.floor(cell / w)]),
    );
    expect(new Set(cells.map(String)).size).toBe(cells.length);
    expect(cells.filter(([x]) => x >= 24)).toEqual([]);
  });

  test('a panel that reuses an answer has the time range of the panel that asked', () => {
    for (const { targets, timeFrom } of panels.filter((panel) => panel.targets?.[0].panelId)) {
      const asker = panels.find(({ id }) => id === targets?.[0].panelId);
      expect(asker?.datasource?.uid).toMatch(/^remora-/);
      expect(asker?.timeFrom).toBe(timeFrom);
    }
  });

  test('an annotation query has no query type, whose frame would hide the events from Grafana', () => {
    for (const { target } of dashboard.annotations?.list ?? []) expect(target).not.toHaveProperty('queryType');
  });

  test('no link takes its time range from the panel, which has none to give under timeFrom', () => {
    expect(JSON.stringify(dashboard)).not.toContain('__url_time_range');
  });
});

test('the client dashboard names nothing of the operator’s', () => {
  expect(JSON.stringify(DASHBOARDS.client)).not.toMatch(/Remora(\\\\)?\/|Remora (hourly )?report|\/d\//);
});

test('the client dashboard asks the Zabbix data source for nothing that needs usermacro.get or proxy.get', () => {
  const { annotations, templating } = DASHBOARDS.client;
  const isZabbix = ({ datasource }) => datasource?.type === ZABBIX.type;
  const targets = allPanels(DASHBOARDS.client)
    .flatMap((panel) => panel.targets)
    .filter(isZabbix);
  expect(annotations.list.filter(isZabbix)).toEqual([]);
  for (const { query } of templating.list.filter(isZabbix)) expect(query.queryType).toMatch(/^(group|host)$/);
  // Without showDisabledItems, a removed sensor's past would vanish.
  for (const target of targets) {
    expect(target).toMatchObject({ queryType: QUERY_TYPES.numbers, options: { showDisabledItems: true } });
  }
});
