import { hasRole } from '../../text/column-names';

const NOTE_KEYS = /^(name|desc|description|cmt|comment)$/i;
const NUMBER = String.raw`[-−+]?\d+(?:[.,]\d+)?`;
const NAMED_VALUE = new RegExp(
  String.raw`(\p{L}[\p{L}\d _()%]{0,40}?) *[:=] *(${NUMBER} ?(?:dBm|dB|%)(?!\w)|\S+)|\b(rssi|snr|psr) +(${NUMBER} ?%?)`,
  'giu',
);
/** In `P3 RSSI: -85`, the point's own name is no part of the field's. */
const NUMBERED_NAME = /^.*\d +(?=\p{L})/u;
const BARE_POWER = new RegExp(String.raw`(?<![\d.,])${NUMBER} ?dBm`, 'gi');

/** Each `name: value` or `name = value` in free text. */
export function namedValues(text: string): [name: string, value: string][] {
  return [...text.matchAll(NAMED_VALUE)].map((match) => [match[1] ?? match[3], match[2] ?? match[4]]);
}

/** Handheld GPS units and Google Earth have no fields, so people write `RSSI: -85 dBm` in the description. */
export function addValuesFromNotes(properties: Record<string, string>): void {
  const notes = Object.keys(properties)
    .filter((key) => NOTE_KEYS.test(key))
    .map((key) => properties[key].slice(0, 10_000))
    .join('\n')
    .replace(/:?\s*<\/t[dh]>\s*<td[^>]*>/gi, ':')
    .replace(/<\/?(b|i|strong|span)\b[^>]*>/gi, '')
    .replace(/<[^>]*>|[;|]|,(?!\d)/g, '\n');
  const named = namedValues(notes);
  const isOneReading = named.filter(([key]) => hasRole(key, 'signal')).length === 1;
  for (const [key, value] of named) {
    const field = isOneReading && properties.name?.trim().startsWith(key) ? key.replace(NUMBERED_NAME, '') : key;
    properties[field.trim().toLowerCase()] ??= value;
  }
  const bare = new Set(notes.replace(NAMED_VALUE, '').match(BARE_POWER));
  if (bare.size === 1 && !named.some(([key]) => hasRole(key, 'signal'))) properties.rssi = [...bare][0];
}
