import { joinBytes } from '../text/decode';
import { quoted } from '../text/messages';
import { UserError } from '../user-error';
import { BROKEN_GZIP, gunzipped, isGzip } from './gzip';
import { checkCount, checkFileSize, MAX_ROWS } from './limits';
import { openContent, withinSizeLimit } from './open-content';
import type { Sheet } from './workbook';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** A file in memory, for readers that go through it more than once. */
export interface WholeFile {
  content: { text: string; isJson: boolean } | { sheets: Sheet[] };
  warnings: string[];
  /** It is not Unicode and names no code page, so Windows-1252 was assumed. */
  isCodePageGuessed: boolean;
}

const FOREIGN_LETTER = /[^ -~°±µ\s]/;

export function openWholeFile(packed: Uint8Array, encoding?: string): WholeFile {
  checkFileSize(packed.length);
  let [isBroken, isCodePageGuessed] = [false, false];
  const unpacked = isGzip(packed) ? withinSizeLimit(gunzipped([packed], () => (isBroken = true))) : [packed];
  const bytes = joinBytes([...unpacked]);
  if (isBroken && bytes.length === 0) throw new UserError(`Nothing can be read: ${BROKEN_GZIP}.`);
  const content = openContent([bytes], { encoding, onCodePageGuess: () => (isCodePageGuessed = true) });
  const warnings = isBroken ? [`Rows may be missing or wrong: ${BROKEN_GZIP}.`] : [];
  if ('sheets' in content) return { content, warnings, isCodePageGuessed };
  const all = [...content.pieces].join('');
  // The last number of a cut line would be read as another number.
  const text = isBroken && !content.isJson ? all.slice(0, all.lastIndexOf('\n') + 1) : all;
  if (content.isJson) checkCount(text, /^\{|\},\s*\{/gm, MAX_ROWS, 'records');
  else if (!/^\s*</.test(text)) checkCount(text, /\n/g, MAX_ROWS, 'rows');
  return { content: { text, isJson: content.isJson }, warnings, isCodePageGuessed };
}

/** No test tells Windows-1252 from its neighbours, but the user can, from a name that it gives. */
export function codePageWarning(names: Iterable<string | undefined>): string[] {
  for (const name of names) {
    if (name === undefined || !FOREIGN_LETTER.test(name)) continue;
    return [
      `The text is not Unicode, and was read as Windows-1252. If ${quoted(name)} looks garbled, give the code page, as in --encoding windows-1250 or --encoding windows-1251.`,
    ];
  }
  return [];
}
