import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { loadConfig, parseConfig } from '../config/load';
import { wantedMacros } from './host-macros';
import { TEMPLATES } from './templates';
import { TEMPLATE_SOURCES } from './zabbix-templates/all';
import { templateYaml } from './zabbix-templates/to-yaml';

const read = (path: string) => readFileSync(`provisioning/${path}`, 'utf8');
const exportOf = (file: string) => parse(read(`zabbix/${file}.yaml`)).zabbix_export;
const macrosOf = (file: string): string[] =>
  exportOf(file).templates[0].macros.map(({ macro }: { macro: string }) => macro);

test.each(readdirSync('provisioning/examples'))('the example %s loads with the variables that it names', (file) => {
  const names = /Needs (.*) in the environment/.exec(read(`examples/${file}`))?.[1].match(/[A-Z_]+/g) ?? [];
  const env = Object.fromEntries(names.map((name) => [name, 'ab'.repeat(16)]));
  expect(loadConfig(`provisioning/examples/${file}`, { env }).stations).not.toEqual([]);
});

test('every template file is provisioned', () => {
  expect(readdirSync('provisioning/zabbix').sort()).toEqual(TEMPLATES.map((file) => `${file}.yaml`).sort());
});

describe.each(TEMPLATES)('the template %s', (file) => {
  test('is what its source gives: run scripts/write-templates.ts', () => {
    expect(read(`zabbix/${file}.yaml`)).toBe(templateYaml(TEMPLATE_SOURCES[file]));
  });

  test('defines every macro that it uses', () => {
    expect(new Set(read(`zabbix/${file}.yaml`).match(/\{\$[^}]+\}/g))).toEqual(new Set(macrosOf(file)));
  });

  test('has triggers that read one item each, so that a backlog cannot make them flap', () => {
    for (const { name, expression, recovery_expression = '', description, tags } of exportOf(file).triggers ?? []) {
      const items = new Set(`${expression} ${recovery_expression}`.match(/remora\.[\w.]+(\[[\w-]+\])?/g));
      expect([name, items.size]).toEqual([name, 1]);
      expect(description.length).toBeGreaterThan(40);
      expect(tags).toContainEqual({ tag: 'alarm', value: expect.any(String) });
    }
  });
});

test('every threshold of the config sets a macro of a template', () => {
  const thresholds = {
    psrPercent: 1,
    asymmetryDb: 1,
    dropDb: 1,
    powerSdDb: 1,
    mu: -1,
    dutyPercent: 1,
    batteryVolts: 1,
    batteryPercent: 1,
    batteryDays: 1,
    spoolPercent: 1,
    agentSilent: '1h',
  };
  const config = parseConfig({
    site: 's',
    stations: [{ id: 'base', radiuino: { port: 'COM1' } }],
    alerts: { thresholds },
  });
  const set = Object.keys({ ...wantedMacros(config, 'node', 'base'), ...wantedMacros(config, 'station', 'base') });
  expect(set).toHaveLength(Object.keys(thresholds).length);
  expect(TEMPLATES.flatMap(macrosOf)).toEqual(expect.arrayContaining(set));
});

test('an agent that reports seldom is given three rounds before it counts as silent', () => {
  const config = parseConfig({
    site: 's',
    report: { every: '10m' },
    stations: [{ id: 'base', radiuino: { port: 'COM1' } }],
  });
  expect(wantedMacros(config, 'station', 'base')).toEqual({ '{$REMORA.AGENT.SILENT}': '1800s' });
});

test("the operator's Grafana files give the data source and the app that the dashboards need", () => {
  const settings = (kind: string) => parse(read(`grafana/provisioning/${kind}/remora.yaml`));
  const [{ type, uid }] = settings('datasources').datasources;
  for (const file of readdirSync('provisioning/grafana/dashboards')) {
    expect(JSON.stringify(JSON.parse(read(`grafana/dashboards/${file}`)))).toContain(JSON.stringify({ type, uid }));
  }
  const { id } = JSON.parse(readFileSync('grafana-plugin/app/plugin.json', 'utf8'));
  expect(settings('plugins').apps).toContainEqual({ type: id, org_id: 1, disabled: false });
});
