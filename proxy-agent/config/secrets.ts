import { readFileSync } from 'node:fs';
import { decodeText } from '@remora/core/text/decode';
import { resolvePath } from '../config-fields/fields';
import { isRecord, type KeyPath, type Problem } from '../config-fields/problem';

export interface Surroundings {
  /** What relative paths start from. */
  folder: string;
  env: Record<string, string | undefined>;
}

const REFERENCE = /\$(\$?)\{(?:file:([^}]+)|(\w+)(?::-([^}]*))?)\}/g;

function fillText(text: string, { folder, env }: Surroundings, complain: (message: string) => void): string {
  return text.replace(REFERENCE, (whole, escaped: string, file?: string, name = '', fallback?: string) => {
    if (escaped) return whole.slice(1);
    if (file === undefined) {
      const value = env[name] || fallback;
      if (value === undefined) complain(`needs the environment variable ${name}, which is not set`);
      return value ?? whole;
    }
    const path = resolvePath(folder, file.trim());
    try {
      return decodeText(readFileSync(path)).replace(/[\r\n]+$/, '');
    } catch (error) {
      complain(`needs the file ${path}, which cannot be read (${(error as NodeJS.ErrnoException).code})`);
      return whole;
    }
  });
}

/**
 * A copy with `${NAME}`, `${NAME:-default}` and `${file:PATH}` filled in, and without the keys that were left empty.
 * It works on parsed values, so a secret can hold any character.
 */
export function fillReferences(value: unknown, around: Surroundings, problems: Problem[], path: KeyPath = []): unknown {
  if (typeof value === 'string') return fillText(value, around, (message) => problems.push({ path, message }));
  if (Array.isArray(value)) return value.map((item, at) => fillReferences(item, around, problems, [...path, at]));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, item]) => item !== null && item !== undefined)
      .map(([key, item]) => [key, fillReferences(item, around, problems, [...path, key])]),
  );
}
