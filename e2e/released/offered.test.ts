import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { loadConfig } from '@remora/agent/config/load';
import { missing, offeredFlags } from './offered';
import { fixture, readFixture } from './read-fixtures';

test('every released command, flag and choice is offered', async () => {
  expect(missing(readFixture('commands.json'), await offeredFlags())).toEqual([]);
});

test.each(['every-key', 'other-keys'])('the released config %s.yaml means what it meant', (name) => {
  expect(loadConfig(fixture(`config/${name}.yaml`))).toMatchObject(readFixture(`config/${name}.json`));
});

/** By template: each item's key with its name, which dashboards filter on; its macros; and its triggers' alarm tags. */
function templateContents(folder: string) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
  const exports = files.map((name) => parse(readFileSync(join(folder, name), 'utf8')).zabbix_export);
  const entriesIn = (value: unknown): string[] => {
    if (typeof value !== 'object' || value === null) return [];
    const { uuid, key, name, macro, tag, value: text } = value as Record<string, string>;
    // The triggers' old inputs were renamed, since Zabbix lists items by name and these came first.
    const own =
      uuid && key
        ? `item ${key} "${key.startsWith('remora.alarm') ? '' : name}"`
        : (macro ?? (tag === 'alarm' ? `alarm ${text}` : []));
    return [own, ...Object.values(value).flatMap(entriesIn)].flat();
  };
  return Object.fromEntries(
    exports.flatMap(({ templates, triggers }) => templates.map((it) => [it.template, entriesIn([it, triggers])])),
  );
}

test('every released template has its items, macros and alarms', () => {
  const released = templateContents(fixture('zabbix'));
  expect(released['Remora node']).toEqual(
    expect.arrayContaining(['item remora.report "Remora report"', 'alarm silent']),
  );
  expect(missing(released, templateContents(join(__dirname, '../../provisioning/zabbix')))).toEqual([]);
});
