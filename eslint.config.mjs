import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { IMPORT_ORDER, importZones } from './tooling/import-order.mjs';

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];
const layers = IMPORT_ORDER['.'].split(' ').filter((name) => name !== '*');

const byAlias = {
  regex: `^(\\.\\./)+(${layers.join('|')})/`,
  message: 'Import another top folder by its alias, such as @remora/core.',
};
const noGrafana = {
  group: ['@remora/plugin/*', '@grafana/*', 'react'],
  message: 'Only the viewer may use the plugin, Grafana or React.',
};
const noNode = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code runs in a browser, which has no Node modules.',
};
const noNodeLayers = {
  regex: '^@remora/(agent|fieldwork)/',
  message: 'This code runs in a browser, and that folder needs Node.',
};

function forbidImports(files, ...patterns) {
  return {
    files,
    ignores: [...tests, 'grafana-plugin/build/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [byAlias, ...patterns] }] },
  };
}

export default tseslint.config(
  { ignores: ['dist', '.cache', 'coverage', 'state'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['grafana-plugin/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: tests, languageOptions: { globals: globals.jest } },
  {
    files: layers.map((layer) => `${layer}/**/*.{ts,tsx}`),
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: { 'import-x/no-restricted-paths': ['error', importZones()] },
  },
  forbidImports(['viewer/**']),
  forbidImports(['cli/**', 'fieldwork/**', 'proxy-agent/**'], noGrafana),
  forbidImports(['grafana-plugin/**', 'viewer/{page,protocol}/**'], noNode, noNodeLayers),
  forbidImports(['core/**'], noNode, noGrafana),
);
