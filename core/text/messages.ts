import { UserError } from '../user-error';

const MAX_QUOTED_CHARACTERS = 60;

/** Text from a file, made safe for a one-line message on a terminal. Long names differ at their ends as often as not. */
export function quoted(text: string, maxCharacters = MAX_QUOTED_CHARACTERS): string {
  const half = maxCharacters / 2;
  const short = text.length > maxCharacters ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export function listed(names: string[], max = 8, describe: (name: string) => string = quoted): string {
  const first = names.slice(0, max);
  const short = first.map((name) => describe(name));
  const shown = new Set(short).size < new Set(first).size ? first.map((name) => quoted(name, 1000)) : short;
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

export function titleOfFiles(names: string[]): string {
  return names.length > 2 ? `${names[0]} and ${names.length - 1} more files` : names.join(' and ');
}

const MAX_ALIKE = 3;
/** Lists of names come after these. */
const WORDS_THAT_TELL = 8;

/** Warnings that differ only in names and numbers are cut down to the first few, and a count. */
export function summedUp(warnings: string[]): string[] {
  const alike = new Map<string, string[]>();
  for (const warning of warnings) {
    const words = warning.replace(/"[^"]*"|^Station .*?(?=:| has )|\S*\d\S*|s\b/g, '').match(/\p{L}+/gu) ?? [];
    const key = words.slice(0, WORDS_THAT_TELL).join(' ');
    if (!alike.get(key)?.push(warning)) alike.set(key, [warning]);
  }
  return [...alike.values()].flatMap((group) =>
    group.length > MAX_ALIKE + 1
      ? [...group.slice(0, MAX_ALIKE), `And ${group.length - MAX_ALIKE} more like these.`]
      : group,
  );
}
