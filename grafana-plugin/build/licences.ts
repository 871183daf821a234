import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^(?:.*\/)?(node_modules\/(?:@[^/]+\/)?[^/]+)/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

/** A source map's path may be one of the machine that built the package. */
function packageOf(file: string): string[] {
  const [nested, hoisted] = PACKAGE_FOLDER.exec(file) ?? [];
  return nested ? [existsSync(join(nested, 'package.json')) ? nested : hoisted] : [];
}

async function noticeOf(folder: string): Promise<string> {
  const { name, version, license = 'see below' } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const files = (await readdir(folder)).filter((file) => LEGAL_FILE.test(file));
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), 'utf8')));
  return [`${name} ${version} (${license})`, ...texts.map((text) => text.trim())].join('\n\n');
}

/** Writes the licence of every package that one of the bundled files belongs to. */
export async function writeLicences(bundledFiles: Iterable<string>, target: string): Promise<void> {
  const folders = new Set([...bundledFiles].flatMap(packageOf));
  const notices = new Set(await Promise.all([...folders].map(noticeOf)));
  const parts = ['The code here includes these packages.', ...[...notices].sort()];
  await writeFile(join(target, 'THIRD-PARTY-LICENSES.txt'), `${parts.join(`\n\n${'='.repeat(80)}\n`)}\n`);
}
