import { overLimit } from '../records/limits';
import { plainCharacters } from '../text/numbers';
import { UserError } from '../user-error';
import { runsOfBits, type Run } from './trace';

/** Spaces and commas count too. */
const MAX_CHARACTERS = 10_000_000;

const isBits = (line: string): boolean => /^[01?\s,;|"'[\]]*$/.test(line);

/** Bits may be spaced, wrapped, quoted or in a column, under comments and a heading. Undefined for any other text. */
export function readBits(text: string): Run[] | undefined {
  if (text.length > MAX_CHARACTERS) {
    if (isBits(text.slice(-1000))) throw overLimit(MAX_CHARACTERS, 'characters of 1s and 0s');
    return undefined;
  }
  const lines = plainCharacters(text)
    .split('\n')
    .filter((line) => !/^\s*#/.test(line));
  const first = lines.findIndex((line) => /[01]/.test(line) && isBits(line));
  const isHeading = (line: string): boolean => !/^[\s"']*[01]{2}/.test(line) && !/[,;\t]\s*\d/.test(line);
  const isWhole = first >= 0 && lines.slice(0, first).every(isHeading) && lines.slice(first).every(isBits);
  return isWhole ? runsOfBits(lines.slice(first).join('')) : undefined;
}

/** For text that starts as bits and is not all bits. */
export function strayInBits(text: string): UserError | undefined {
  const stray = /^\s*[01]{4}(?!\d*[,;\t]\s*[-\d]*[2-9])/.test(text) ? /[^01?\s,;]/.exec(text) : null;
  if (!stray) return undefined;
  const line = text.slice(0, stray.index).split('\n').length;
  return new UserError(`Line ${line} has "${stray[0]}", where only 1 (received), 0 (lost) and ? (unknown) can be.`);
}
