import { readFileSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { z } from 'zod';
import { SHARED_MODULES } from '@remora/plugin/app/contract';
import app from '@remora/plugin/app/plugin.json';
import { DASHBOARDS } from '@remora/plugin/dashboards/all';
import { allPanels } from '@remora/plugin/dashboards/panels';
import { version } from '../../package.json';
import { startProcess } from '../support/process';

const APP = 'remora-radio-app';
const PARTS = [APP, ...app.includes.map(({ path }) => posix.join(APP, posix.dirname(path)))];

// The rules of Grafana's plugin.schema.json (grafana/plugin-validator) for the keys that Remora uses. No package ships
// the file itself. Other keys are refused, so that a new one has to be checked against it.
const manifestSchema = z.strictObject({
  id: z.string().regex(/^[0-9a-z]+-([0-9a-z]+-)?(app|panel|datasource)$/),
  type: z.enum(['app', 'panel', 'datasource']),
  name: z.string(),
  metrics: z.boolean().optional(),
  autoEnabled: z.boolean().optional(),
  info: z.strictObject({
    description: z.string().optional(),
    author: z.strictObject({ name: z.string() }).optional(),
    keywords: z.array(z.string()).min(1),
    logos: z.strictObject({ small: z.string(), large: z.string() }),
    screenshots: z.array(z.strictObject({ name: z.string(), path: z.string() })).optional(),
    version: z.string().regex(/^\d+\.\d+\.\d+/),
    updated: z.iso.date(),
  }),
  includes: z
    .array(z.strictObject({ type: z.enum(['panel', 'datasource']), name: z.string(), path: z.string() }))
    .optional(),
  dependencies: z.strictObject({
    grafanaDependency: z.string().regex(/^(>=|\^|~)?\d+\.\d+(\.\d+)?$/),
    plugins: z.tuple([]).optional(),
  }),
});

// Grafana takes a bundle that holds any of these for an Angular plugin, and refuses to load it.
const ANGULAR_SIGNS =
  /(Panel|Config|Query)Ctrl|app\/plugins\/sdk|angular\.isNumber\(|editor\.html|ctrl\.annotation|getLegacyAngularInjector/;

let files: Record<string, Uint8Array>;
const text = (path: string) => Buffer.from(files[path]).toString();
const manifestOf = (part: string) => manifestSchema.parse(JSON.parse(text(`${part}/plugin.json`)));

beforeAll(async () => {
  const { stdout, stderr } = await startProcess(process.execPath, ['--import', 'tsx', 'scripts/package-plugin.ts'])
    .finished;
  expect(stderr).toBe('');
  files = unzipSync(readFileSync(stdout.trim()));
  rmSync(stdout.trim());
});

test('the zip has one top folder, named by the app’s id, with its licence', () => {
  expect(new Set(Object.keys(files).map((path) => path.split('/')[0]))).toEqual(new Set([manifestOf(APP).id]));
  expect(text(`${APP}/LICENSE`)).toContain('Apache License');
});

test.each(PARTS)('%s has a valid manifest, its logo, and an AMD bundle under 1 MB', (part) => {
  const { id, type, info } = manifestOf(part);
  expect([id.split('-').at(-1), info.version]).toEqual([type, version]);
  for (const logo of Object.values(info.logos)) expect(text(posix.join(part, logo))).toContain('<svg');

  expect(files[`${part}/module.js`].length).toBeLessThan(1_000_000);
  expect(text(`${part}/module.js`).match(ANGULAR_SIGNS)?.[0]).toBeUndefined();
  const defined: string[][] = [];
  new Function('define', text(`${part}/module.js`))((needs: string[]) => defined.push(needs));
  expect(defined).toHaveLength(1);
  expect(SHARED_MODULES).toEqual(expect.arrayContaining(defined[0]));
});

test('the app lists its parts, and they are the ones that the dashboards use', () => {
  expect(Object.keys(files).filter((path) => path.endsWith('/plugin.json'))).toHaveLength(PARTS.length);
  const parts = PARTS.slice(1).map((part) => ({ ...manifestOf(part), path: `${posix.basename(part)}/plugin.json` }));
  expect(manifestOf(APP).includes).toEqual(parts.map(({ type, name, path }) => ({ type, name, path })));
  const used = Object.values(DASHBOARDS)
    .flatMap(allPanels)
    .flatMap(({ type, datasource }) => [type, datasource?.type ?? '']);
  expect(new Set(used.filter((type) => type.startsWith('remora-')))).toEqual(new Set(parts.map(({ id }) => id)));
});

test('the zip has its screenshots', () => {
  const { screenshots = [] } = manifestOf(APP).info;
  expect(screenshots.map(({ path }) => text(`${APP}/${path}`).slice(1, 4))).toEqual(['PNG', 'PNG', 'PNG']);
});

test.each(PARTS.slice(1))('a place in %s leads back to its source', (part) => {
  const lines = text(`${part}/module.js`).split('\n');
  const map = JSON.parse(text(`${part}/module.js.map`));
  const call = /setPanelOptions\(|setQueryEditor\(/;
  const line = lines.findIndex((each) => call.test(each));
  const found = new SourceMap(map).findEntry(line, lines[line].search(call));
  expect(found.originalSource).toBe(`grafana-plugin/${posix.basename(part)}/module.ts`);
  expect(map.sourcesContent[map.sources.indexOf(found.originalSource)].split('\n')[found.originalLine]).toMatch(call);
});

test('the zip has the licence text of every package that it bundles, in a worker too', () => {
  const notices = text(`${APP}/THIRD-PARTY-LICENSES.txt`)
    .split(/^={80}\n/m)
    .slice(1);
  const sources: string[] = PARTS.flatMap((part) => JSON.parse(text(`${part}/module.js.map`)).sources);
  const bundled = sources.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []);
  const names = notices.map((notice) => notice.split(' ')[0]);
  expect(names).toEqual(expect.arrayContaining([...new Set(bundled), 'ol', 'ml-matrix']));
  expect(notices.filter((notice) => !/copyright|permission/i.test(notice))).toEqual([]);
});

describe.each(['docs/install.md', 'grafana-plugin/app/README.md'])('%s', (page) => {
  test('adds every part to the unsigned plugins, and sets no variable that would replace the list', () => {
    const advice = readFileSync(page, 'utf8');
    const [, ids] = /^allow_loading_unsigned_plugins = YOUR-OTHERS,(.*)$/m.exec(advice) ?? [];
    expect(ids.split(',').sort()).toEqual(PARTS.map((part) => manifestOf(part).id).sort());
    expect(advice).not.toContain('UNSIGNED_PLUGINS=');
  });
});
