import { decodeText, startsWithBytes } from '../../text/decode';
import { UserError } from '../../user-error';
import { checkFileSize, MAX_ROWS } from '../read-options';
import type { Sheet } from './archive';
import type { Feature } from './features';
import { geoJsonFeatures } from './geojson';
import { gpxFeatures } from './gpx';
import { kmlFeatures } from './kml';

export type Content = { text: string } | { sheets: Sheet[] } | { features: Feature[] };

const UNREADABLE: [start: number[], advice: string][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], 'This is an old or password-protected Excel workbook. Save it as plain xlsx or CSV.'],
  [[0x1f, 0x8b], 'This file is compressed with gzip. Unpack it first.'],
];
const FORMATS = 'CSV, TSV, xlsx, GeoJSON, GPX, KML or KMZ';

/** The format is told from the content, because file names lie. */
export async function openFile(bytes: Uint8Array, encoding?: string): Promise<Content> {
  checkFileSize(bytes.length);
  const advice = UNREADABLE.find(([start]) => startsWithBytes(bytes, start))?.[1];
  if (advice) throw new UserError(advice);
  if (!startsWithBytes(bytes, [0x50, 0x4b, 3, 4])) return openText(decodeText(bytes, encoding));
  const archive = await (await import('./archive')).openArchive(bytes);
  return 'kml' in archive ? openText(decodeText(archive.kml, encoding)) : archive;
}

function openText(whole: string): Content {
  if (!/\S/.test(whole)) throw new UserError('The file is empty.');
  if (/^%PDF|(\p{Cc}(?<![\t\n\0])[^]{0,200}?){3}/u.test(whole.slice(0, 1000)))
    throw new UserError(`This is not a ${FORMATS} file.`);
  // A logger that loses power leaves zeros behind, and text pasted from a chat has a fence around it.
  const text = whole.replaceAll('\0', '').replace(/^\s*```\w*$([^]*)^```\s*$/my, '$1');
  const head = text.slice(0, 8192).trimStart();
  if (/^(\/\/.*\s*)*(\{\s*["}]|\[\s*[{[\]])/.test(head)) {
    return { features: geoJsonFeatures(text.replace(/^\s*(\/\/.*\s*)+/, '')) };
  }
  if (/^<[?!a-z]/i.test(head)) {
    if (/<(\w+:)?gpx\b/i.test(head)) return { features: gpxFeatures(text) };
    if (/<(\w+:)?(kml|placemark)\b/i.test(head)) return { features: kmlFeatures(text) };
    throw new UserError(`This is a web page or another kind of XML. Export the data as ${FORMATS}.`);
  }
  checkLineCount(text);
  return { text };
}

function checkLineCount(text: string): void {
  // The header, titles and footers come on top of the rows.
  const maxLines = MAX_ROWS + 1000;
  for (let lines = 0, at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (++lines > maxLines) {
      throw new UserError(
        `The file has more than the limit of ${MAX_ROWS / 1e6} million rows. Split it or thin it out.`,
      );
    }
  }
}
