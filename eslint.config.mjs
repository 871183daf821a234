import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];
const agent = ['@remora/agent/*', '**/proxy-agent/**'];
const plugin = ['@remora/plugin/*', '**/grafana-plugin/**'];

function forbidImports(files, group, message, { node }) {
  const patterns = [{ group: node ? group : [...group, 'node:*'], message }];
  const paths = node ? [] : builtinModules.map((name) => ({ name, message }));
  return {
    files,
    ignores: [...tests, 'grafana-plugin/build/**'],
    rules: { 'no-restricted-imports': ['error', { patterns, paths }] },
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
  forbidImports(
    ['core/**'],
    [...agent, ...plugin, '@grafana/*', 'react'],
    'core is pure: it runs in Node and in a browser worker.',
    { node: false },
  ),
  forbidImports(['proxy-agent/**'], [...plugin, '@grafana/*'], 'The agent may import only core.', { node: true }),
  forbidImports(['grafana-plugin/**'], agent, 'The plugin runs in a browser and may import only core.', {
    node: false,
  }),
);
