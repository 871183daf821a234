import { jsonRecords } from '../../records/json-records';
import { jsonTable } from '../../records/json-table';
import { checkCount } from '../../records/limits';
import type { RecordTable } from '../../records/record-table';
import { openWholeFile, type WholeFile } from '../../records/whole-file';
import type { Sheet } from '../../records/workbook';
import { UserError } from '../../user-error';
import type { ReadOptions } from '../read-options';
import { MAX_FEATURES, type Feature } from './features';
import { geoJsonFeatures, isGeoJson } from './geojson';
import { gpxFeatures } from './gpx';
import { kmlFeatures } from './kml';

export type Content = { text: string } | { sheets: Sheet[] } | { features: Feature[] } | { table: RecordTable };

export interface OpenFile extends Omit<WholeFile, 'content'> {
  content: Content;
}

export function openFile(bytes: Uint8Array, options: ReadOptions): OpenFile {
  const file = openWholeFile(bytes, options.encoding);
  const { content } = file;
  if ('sheets' in content) return file;
  try {
    return { ...file, content: content.isJson ? openJson(content.text, options) : openText(content.text) };
  } catch (error) {
    // In East Asian code pages, half of a letter can read as a backslash.
    if (file.isCodePageGuessed && content.isJson && error instanceof UserError)
      error.message += ' The text is not Unicode, which may be why: give its code page, as in --encoding shift_jis.';
    throw error;
  }
}

function openJson(
  text: string,
  { signal, metric, latColumn, lonColumn, gatewayColumn, where = [] }: ReadOptions,
): Content {
  if (isGeoJson(jsonRecords([text]))) {
    checkCount(text, /"geometry"/g, MAX_FEATURES, 'points');
    return { features: geoJsonFeatures(jsonRecords([text])) };
  }
  const filtered = where.map((filter) => filter.split('=')[0]);
  return { table: jsonTable(jsonRecords([text]), [signal, metric, latColumn, lonColumn, gatewayColumn, ...filtered]) };
}

function openText(whole: string): Content {
  // Text pasted from a chat has a fence around it.
  const text = whole.replace(/^\s*```\w*$([^]*)^```\s*$/my, '$1');
  const head = text.slice(0, 8192).trimStart();
  if (!/^<[?!a-z]/i.test(head)) return { text };
  checkCount(text, /<(wpt|trkpt|rtept|Placemark)\b/g, MAX_FEATURES, 'points');
  if (/<(\w+:)?gpx\b/i.test(head)) return { features: gpxFeatures(text) };
  if (/<(\w+:)?(kml|placemark)\b/i.test(head)) return { features: kmlFeatures(text) };
  throw new UserError('This is a web page or another kind of XML. Export the data as CSV, xlsx, JSON, GPX or KML.');
}
