import { decodeText, startsWithBytes } from '../../text/decode';
import { UserError } from '../../user-error';
import { checkFileSize } from '../../records/limits';
import { openArchive } from '../../records/archive';
import type { Feature } from './features';
import { geoJsonFeatures } from './geojson';
import { gpxFeatures } from './gpx';
import { kmlFeatures } from './kml';
import type { Sheet } from '../../records/workbook';

export type Content = { text: string } | { sheets: Sheet[] } | { features: Feature[] };

const UNREADABLE: [start: number[], advice: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'This is an old or password-protected Excel workbook. Save it as plain xlsx or CSV.'],
  [[0x1f, 0x8b], 'This file is compressed with gzip. Unpack it first.'],
];
const MAX_ROWS = 5_000_000;
/** A feature takes several times the memory of a row. */
const MAX_FEATURES = 2_000_000;
const FORMATS = 'CSV, TSV, xlsx, GeoJSON, GPX, KML or KMZ';

/** The format is told from the content, because file names lie. */
export function openFile(bytes: Uint8Array, encoding?: string): Content {
  checkFileSize(bytes.length);
  const advice = UNREADABLE.find(([start]) => startsWithBytes(bytes, start))?.[1];
  if (advice) throw new UserError(advice);
  if (!startsWithBytes(bytes, [0x50, 0x4b, 3, 4])) return openText(decodeText(bytes, encoding));
  const archive = openArchive(bytes);
  return 'kml' in archive ? openText(decodeText(archive.kml, encoding)) : archive;
}

function openText(whole: string): Content {
  if (!/\S/.test(whole)) throw new UserError('The file is empty.');
  if (/^%PDF|(\p{Cc}(?<![\t\n\0\x80-\x9f])[^]{0,200}?){3}/u.test(whole.slice(0, 1000)))
    throw new UserError(`This is not a ${FORMATS} file.`);
  // A logger that loses power leaves zeros behind, and text pasted from a chat has a fence around it.
  const text = whole.replaceAll('\0', '').replace(/^\s*```\w*$([^]*)^```\s*$/my, '$1');
  const head = text.slice(0, 8192).trimStart();
  if (/^(\/\/.*\s*)*(\{\s*["}]|\[\s*[{[\]])/.test(head)) {
    checkCount(text, /"geometry"/g, MAX_FEATURES, 'points');
    return { features: geoJsonFeatures(text.replace(/^\s*(\/\/.*\s*)+/, '')) };
  }
  if (/^<[?!a-z]/i.test(head)) {
    checkCount(text, /<(wpt|trkpt|rtept|Placemark)\b/g, MAX_FEATURES, 'points');
    if (/<(\w+:)?gpx\b/i.test(head)) return { features: gpxFeatures(text) };
    if (/<(\w+:)?(kml|placemark)\b/i.test(head)) return { features: kmlFeatures(text) };
    throw new UserError(`This is a web page or another kind of XML. Export the data as ${FORMATS}.`);
  }
  checkCount(text, /\n/g, MAX_ROWS, 'rows');
  return { text };
}

function checkCount(text: string, pattern: RegExp, max: number, noun: string): void {
  // The header, titles and footers come on top of the rows.
  for (let left = max + 1000; pattern.test(text); left--) {
    if (left === 0)
      throw new UserError(`The file has more than the limit of ${max / 1e6} million ${noun}. Split it or thin it out.`);
  }
}
