import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '@remora/core/text/decode';
import { UserError } from '@remora/core/user-error';
import { crossCheck } from './cross-checks';
import { withConfigFolder } from '../config-fields/fields';
import { keyText, problemsOf, rewordIssue, type KeyPath, type Problem } from '../config-fields/problem';
import { configSchema, type Config } from './schema';
import { fillReferences, type Surroundings } from './secrets';
import { parseYaml } from './yaml-file';

export interface LoadOptions extends Partial<Surroundings> {
  /** Keys, such as `clients.*.viewers`, that the command does not use: they are left out if their secrets are not to be had. */
  unused?: string[];
}

/** Only a Super admin's `remora provision` needs these parts of a config, so other commands run without their secrets. */
export const ADMIN_SECTIONS = ['grafana', 'alerts.email', 'clients.*.viewers'];

/** The part of the problem's path that the pattern names, if it lies within it. */
function matching(pattern: string, { path }: Problem): KeyPath | undefined {
  const keys = pattern.split('.');
  return keys.every((key, at) => key === '*' || key === path[at]) ? path.slice(0, keys.length) : undefined;
}

function remove(value: unknown, [key, ...rest]: KeyPath): void {
  if (typeof value !== 'object' || value === null) return;
  if (rest.length > 0) remove(Reflect.get(value, key), rest);
  else Reflect.deleteProperty(value, key);
}

function check(input: unknown, { folder = '.', env = process.env, unused = [] }: LoadOptions): Config | Problem[] {
  const missing: Problem[] = [];
  const filled = fillReferences(input ?? {}, { folder, env }, missing);
  // Before anything is left out, since other keys may refer to it.
  const mismatches = crossCheck(filled);
  const unfilled = missing.filter((problem) => {
    const spare = unused.map((pattern) => matching(pattern, problem)).find(Boolean);
    if (spare) remove(filled, spare);
    return !spare;
  });
  const parsed = withConfigFolder(folder, () => configSchema.safeParse(filled, { error: rewordIssue }));
  const all = [...unfilled, ...(parsed.error ? problemsOf(parsed.error) : []), ...mismatches];
  // One fault a key is enough: the rest follow from it.
  const problems = [...new Map(all.toReversed().map((problem) => [keyText(problem.path), problem])).values()].reverse();
  return parsed.success && problems.length === 0 ? parsed.data : problems;
}

const sentence = ({ path, message }: Problem): string => `${keyText(path)} ${message}`;

function refusal(name: string, lines: string[]): UserError {
  const count = lines.length === 1 ? 'an error' : `${lines.length} errors`;
  return new UserError(`${name} has ${count}:${lines.map((line) => `\n  ${line}`).join('')}`);
}

/** A Config from a plain object with the keys of the file, such as `{ site: 'a', report: { every: '2s' } }`. */
export function parseConfig(input: unknown, options: LoadOptions = {}): Config {
  const result = check(input, options);
  if (Array.isArray(result)) throw refusal('The config', result.map(sentence));
  return result;
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw code ? new UserError(`Cannot read the config ${path}: ${causes[code] ?? code}.`) : error;
  }
}

/** Reads a config file, or throws a UserError that lists every fault with its line and key. */
export function loadConfig(path: string, options: LoadOptions = {}): Config {
  const file = parseYaml(readText(path), path);
  const result = check(file.value, { folder: dirname(resolve(path)), ...options });
  if (!Array.isArray(result)) return result;
  const located = result.map((problem) => ({ problem, line: file.lineOf(problem.path) }));
  throw refusal(
    path,
    located.sort((a, b) => a.line - b.line).map(({ problem, line }) => `${path}:${line}: ${sentence(problem)}`),
  );
}

/** For commands that work on the state folder alone, and so need none of the secrets. */
export function loadStateDir(path: string): string {
  return loadConfig(path, { unused: ['zabbix', 'grafana', 'alerts', 'stations', 'nodes', 'clients'] }).stateDir;
}
