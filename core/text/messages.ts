import { UserError } from '../user-error';

const MAX_QUOTED_CHARACTERS = 60;

/** Text from a file, made safe for a one-line message on a terminal. */
export function quoted(text: string): string {
  const short = text.length > MAX_QUOTED_CHARACTERS ? `${text.slice(0, MAX_QUOTED_CHARACTERS)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function listed(names: string[], max = 8, describe = quoted): string {
  const shown = names.slice(0, max).map((name) => describe(name));
  if (names.length > max) shown.push(`${names.length - max} more`);
  return shown.length < 2 ? (shown[0] ?? '(none)') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** A flag and its value, ready to paste into a shell. */
export function asFlag(flag: string, value: string): string {
  const text = value.replace(/\p{Cc}/gu, ' ');
  return `--${flag} ${/^[\w.:=@,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}

/** Puts the file's name before the message of any mistake found in it. */
export async function aboutFile<T>(fileName: string, read: () => T): Promise<T> {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) error.message = `${fileName}: ${error.message}`;
    throw error;
  }
}
