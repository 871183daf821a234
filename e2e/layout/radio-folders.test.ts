import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RADIO_LIST } from '@remora/agent/sources/registry';

const ROOT = join(__dirname, '../..');

const sources = ['cli', 'viewer', 'fieldwork', 'proxy-agent'].flatMap(function filesIn(folder): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'testing'].includes(entry.name) ? [] : filesIn(path);
    return /(?<!\.test)\.tsx?$/.test(path) ? [path] : [];
  });
});

function importsOf(file: string) {
  const names = readFileSync(join(ROOT, file), 'utf8').match(/(?<=(from |import |import\()')[^']+/g) ?? [];
  return names.map((name) =>
    name.startsWith('.') ? join(dirname(file), name) : name.replace('@remora/agent', 'proxy-agent'),
  );
}

test.each(RADIO_LIST.map(([name]) => name))('at most three files outside %s import from it', (name) => {
  const isInside = (path: string) => path.startsWith(`proxy-agent/sources/${name}/`);
  const importers = sources.filter((file) => !isInside(file) && importsOf(file).some(isInside));
  expect(importers).toContain('proxy-agent/sources/registry.ts');
  expect(importers.length > 3 ? importers : []).toEqual([]);
});
