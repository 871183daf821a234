import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

// ESLint loads its config with import(), which Jest's sandbox lacks.
const LINT = `
  const { ESLint } = require('eslint');
  const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId.includes('no-restricted') });
  Promise.all(JSON.parse(process.argv[1]).map(([filePath, code]) => eslint.lintText(code, { filePath })))
    .then((all) => console.log(JSON.stringify(all.map(([{ messages }]) => messages.map((m) => m.message).join()))));
`;

// The imported files must exist: one that does not is the type check's to find.
const refused = [
  [
    'proxy-agent/spool/a.ts',
    "import '@remora/fieldwork/input/places';",
    /proxy-agent\/ may import only the folders after/,
  ],
  ['viewer/server/a.ts', "import type { A } from '../../cli/arguments';", /viewer\/ may import only/],
  ['fieldwork/map/a.ts', "await import('@remora/viewer/server/start-viewer');", /fieldwork\/ may import only/],
  ['core/geo/a.ts', "export type { A } from '../kriging/krige';", /geo\/ may import only/],
  ['core/survey/formats/a.ts', "import type { A } from '../columns/source';", /formats\/ may import only/],
  ['viewer/page/icons/a.ts', "import '../host/load-plugin';", /icons\/ has no place of its own under 'viewer\/page'/],
  ['proxy-agent/sources/lorawan/a.ts', "import '../radiuino/packet';", /lorawan\/ has no place of its own/],
  ['cli/a.ts', "import '../e2e/support/wait';", /cli\/ may import only/],
  ['grafana-plugin/data/a.ts', "import '@remora/agent/log';", /grafana-plugin\/ may import only/],
  ['proxy-agent/a.ts', "import '@remora/plugin/dashboards/uids';", /Only the viewer/],
  ['grafana-plugin/data/a.ts', "import '../../core/durations';", /by its alias/],
  ['core/geo/a.ts', "import 'react';", /Only the viewer/],
  ['core/geo/a.ts', "import 'node:fs';", /no Node modules/],
  ['grafana-plugin/data/a.ts', "import 'fs/promises';", /no Node modules/],
  ['viewer/page/a.ts', "import 'node:path';", /no Node modules/],
  ['viewer/page/a.ts', "import '@remora/agent/log';", /needs Node/],
] as const;

const allowed = [
  ['cli/a.ts', "import '@remora/viewer/server/start-viewer';"],
  ['viewer/page/a.ts', "import '@remora/plugin/dashboards/uids';"],
  ['core/kriging/a.ts', "import '../geo/point';"],
  ['core/geo/a.test.ts', "import '../kriging/krige'; import 'node:fs';"],
  ['core/geo/testing/a.ts', "import '../../kriging/krige';"],
] as const;

const cases = [...refused, ...allowed].map(([file, code]) => [file, code]);
let messages: string[];
const messagesOf = (file: string, code: string) => messages[cases.findIndex(([f, c]) => f === file && c === code)];

beforeAll(() => {
  const cwd = join(__dirname, '../..');
  messages = JSON.parse(execFileSync(process.execPath, ['-e', LINT, JSON.stringify(cases)], { cwd, encoding: 'utf8' }));
});

test.each(refused)('%s may not %s', (file, code, message) => expect(messagesOf(file, code)).toMatch(message));

test.each(allowed)('%s may %s', (file, code) => expect(messagesOf(file, code)).toBe(''));
