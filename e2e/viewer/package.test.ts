import { readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { z } from 'zod';
import { SHARED_MODULES } from '@remora/plugin/app/contract';
import { DASHBOARDS } from '@remora/plugin/dashboards/all';
import { allPanels } from '@remora/plugin/dashboards/panels';
import { version } from '../../package.json';
import { startProcess } from '../support/process';

const APP = 'remora-radio-app';
const PARTS = [APP, `${APP}/map-panel`, `${APP}/link-panel`, `${APP}/network-panel`, `${APP}/model-panel`];

// The rules of Grafana's plugin.schema.json (grafana/plugin-validator) for the keys that Remora uses. No package ships
// the file itself. Other keys are refused, so that a new one has to be checked against it.
const manifestSchema = z.strictObject({
  id: z.string().regex(/^[0-9a-z]+-([0-9a-z]+-)?(app|panel|datasource)$/),
  type: z.enum(['app', 'panel']),
  name: z.string(),
  autoEnabled: z.boolean().optional(),
  info: z.strictObject({
    description: z.string().optional(),
    author: z.strictObject({ name: z.string() }).optional(),
    keywords: z.array(z.string()).min(1),
    logos: z.strictObject({ small: z.string(), large: z.string() }),
    version: z.string().regex(/^\d+\.\d+\.\d+/),
    updated: z.iso.date(),
  }),
  includes: z.array(z.strictObject({ type: z.literal('panel'), name: z.string(), path: z.string() })).optional(),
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

test('the app lists its panels, and they are the ones that the dashboards use', () => {
  const panels = PARTS.slice(1).map((part) => ({ ...manifestOf(part), path: `${posix.basename(part)}/plugin.json` }));
  expect(manifestOf(APP).includes).toEqual(panels.map(({ type, name, path }) => ({ type, name, path })));
  const used = Object.values(DASHBOARDS)
    .flatMap(allPanels)
    .map(({ type }) => type);
  expect(new Set(used.filter((type) => type.startsWith('remora-')))).toEqual(new Set(panels.map(({ id }) => id)));
});
