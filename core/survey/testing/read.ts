import type { ReadOptions } from '../read-options';
import { readSurvey } from '../read-survey';

export const read = (content: string | Uint8Array, options?: ReadOptions) =>
  readSurvey(typeof content === 'string' ? Buffer.from(content) : content, 'survey', options);

/** Each point as [lat, lon, value]. */
export const triples = async (content: string | Uint8Array, options?: ReadOptions) =>
  (await read(content, options)).points.map(({ x, y, value }) => [+y.toFixed(7), +x.toFixed(7), value]);

export const POINTS = [
  [-22.8225, -47.0675, -70.5],
  [-22.82, -47.065, -85],
  [-22.8175, -47.07, -101.25],
];

export const lines = (row: (lat: number, lon: number, dbm: number, index: number) => string) =>
  POINTS.map(([lat, lon, dbm], index) => `${row(lat, lon, dbm, index)}\n`).join('');

export const CLEAN = `lat,lon,rssi\n${lines((...cells) => cells.slice(0, 3).join(','))}`;
