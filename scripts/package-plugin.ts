// Zips the built plugin as Grafana expects it: one top folder, named by the plugin's id.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { zipSync } from 'fflate';
import { APP_ID } from '../grafana-plugin/app/contract';
import { version } from '../package.json';

const dist = resolve(process.env.REMORA_DIST ?? 'dist');
const files = readdirSync(join(dist, APP_ID), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .sort();
const entries = files.map((file) => [relative(dist, file).replaceAll(sep, '/'), readFileSync(file)]);
const zip = join(dist, `${APP_ID}-${version}.zip`);
writeFileSync(zip, zipSync(Object.fromEntries(entries), { level: 9 }));
console.log(zip);
