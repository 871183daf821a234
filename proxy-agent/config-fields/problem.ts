import type { z } from 'zod';

export type KeyPath = PropertyKey[];

/** One fault of a config. The message reads on from the key: "report.every must be …". */
export interface Problem {
  path: KeyPath;
  message: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function keyText(path: KeyPath): string {
  const text = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return text.replace(/^\./, '') || 'the file';
}

const KINDS: Record<string, string> = { object: 'a set of keys', record: 'a set of keys', array: 'a list' };

/** Rewords zod's own messages. None of them quotes the value, which may be a secret. */
export const rewordIssue: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined ? 'is required' : `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}`;
    case 'invalid_value':
      return `must be one of: ${issue.values.join(', ')}`;
    case 'invalid_key':
      return issue.issues[0]?.message;
    case 'too_small':
      return issue.origin === 'array' ? `must have at least ${issue.minimum} entry` : undefined;
    case 'unrecognized_keys':
      return `is not a known key; the keys here are ${Object.keys((issue.inst as z.ZodObject).shape).join(', ')}`;
    default:
      return undefined;
  }
};

export function problemsOf(error: z.ZodError): Problem[] {
  return error.issues.flatMap(({ path, message, ...issue }) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({ path: [...path, key], message }))
      : { path, message },
  );
}
