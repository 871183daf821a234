import type { JsonRecord } from '../../records/record';
import { hasRole } from '../../text/column-names';

const MAX_NOTE_CHARACTERS = 10_000;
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
  return [
    ...text
      .replace(/\u00a0|&nbsp;/g, ' ')
      .replace(/[;|]|,(?!\d)/g, '\n')
      .matchAll(NAMED_VALUE),
  ].map((match) => [match[1] ?? match[3], match[2] ?? match[4]]);
}

/** Handheld GPS units and Google Earth have no fields, so people write `RSSI: -85 dBm` in the description. */
export function addValuesFromNotes(properties: Record<string, string>): void {
  const notes = Object.keys(properties)
    .filter((key) => NOTE_KEYS.test(key))
    .map((key) => properties[key].slice(0, MAX_NOTE_CHARACTERS))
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

/** A console log in which lines name their values, as in `lat=47.1 lon=8.2 RSSI: -85`. Other lines are chatter. */
export function* namedLines(text: string): Generator<JsonRecord> {
  let line = 0;
  for (const [whole] of text.matchAll(/^.*$/gm)) {
    line++;
    // Only the word next to a value is its name.
    const named = namedValues(whole.slice(0, MAX_NOTE_CHARACTERS)).map(([name, value]) => [
      name.trim().replace(/.* (?!\()/, ''),
      value,
    ]);
    if (named.some(([name]) => hasRole(name, 'lat'))) yield { kind: 'json', line, value: Object.fromEntries(named) };
  }
}
