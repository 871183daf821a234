export type DecimalMark = '.' | ',';

export interface Quantity {
  value: number;
  /** What followed the number, in lower case: `dbm`, `%`, or empty. */
  unit: string;
}

const MAX_NUMBER_CHARACTERS = 100;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^-?\d+,\d+$/;
const WITH_UNIT = /^([+-]?) ?([\d.,](?:[\d.,' ]*\d)?\.?(?:e[+-]?\d+)?)(-?) ?([a-zμ%°]*)$/;
const ONE_GROUP = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;
const MISSING = /^(|-+|\?|n\/?[ad]|n\.a\.|nan|null|none|nil|undefined|#\D.+)$/i;

/** Full-width digits, no-break spaces and typographic minus signs as their plain forms. */
export function plainCharacters(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u200b-\u200f]/g, '')
    .trim();
}

/** An empty cell, one of the usual words for "no value", or a spreadsheet error. */
export function isMissing(text: string): boolean {
  return MISSING.test(plainCharacters(text));
}

/**
 * A number as people type it, with its unit: `-85,5 dBm`, `1.234,5`, `(12)`, `98%`.
 * In `1,234` and `1.234` the mark is taken as decimal, unless `decimalMark` says it is the other one.
 */
export function parseQuantity(text: string, decimalMark?: DecimalMark): Quantity | undefined {
  if (text.length > MAX_NUMBER_CHARACTERS) return undefined;
  if (decimalMark !== ',' && PLAIN.test(text)) return finite(Number(text), '');
  if (decimalMark !== '.' && DECIMAL_COMMA.test(text)) return finite(Number(text.replace(',', '.')), '');
  const tidy = plainCharacters(text)
    .toLowerCase()
    .replace(/^'/, '')
    .replace(/^\(([^-]+)\)$/, '-$1');
  const match = WITH_UNIT.exec(tidy);
  if (!match || (match[1] && match[3])) return undefined;
  const [, sign, digits, trailingSign, unit] = match;
  const plain = withDecimalPoint(digits, decimalMark);
  return PLAIN.test(plain) ? finite(Number(sign + trailingSign + plain), unit) : undefined;
}

/** A number with no unit, or NaN. */
export function parseNumber(text: string, decimalMark?: DecimalMark): number {
  const quantity = parseQuantity(text, decimalMark);
  return quantity?.unit === '' ? quantity.value : NaN;
}

/** The mark in `1,234` or `1.234`, which could group thousands or start the decimals. */
export function doubtfulMark(text: string): DecimalMark | undefined {
  return ONE_GROUP.exec(text)?.[1] as DecimalMark | undefined;
}

/** The decimal mark that the numbers among these cells show beyond doubt, if they agree. */
export function findDecimalMark(cells: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const cell of cells) {
    const mark = /([.,])\d+\D*$/.exec(cell)?.[1];
    if (mark && !doubtfulMark(cell) && cell.split(mark).length === 2 && parseQuantity(cell)) marks.add(mark);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

function withDecimalPoint(digits: string, decimalMark?: DecimalMark): string {
  const grouped = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/.exec(digits);
  const doubtful = doubtfulMark(digits);
  const isDecimal = doubtful !== undefined && doubtful === (decimalMark ?? doubtful);
  return (grouped && !isDecimal ? digits.replaceAll(grouped[1], '') : digits).replace(',', '.');
}

function finite(value: number, unit: string): Quantity | undefined {
  return Number.isFinite(value) ? { value, unit } : undefined;
}
