import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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

/** A made-up file in the layout of some other tool. */
export const caseFile = (name: string) => readFileSync(join(__dirname, '../fixtures', name));

/** Points scattered over about a kilometre, whose signal falls with the distance from the middle. */
export function scatter(count: number, seed = 1) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, index) => {
    const [north, east] = [random() - 0.5, random() - 0.5];
    const dbm = Math.round(-100 - 30 * Math.log10(0.05 + Math.hypot(north, east)) - 10 + 8 * (random() - 0.5));
    return { lat: +(47.1 + north / 100).toFixed(6), lon: +(8.2 + east / 100).toFixed(6), dbm, index, chance: random() };
  });
}

export const csv = (header: string, rows: unknown[][]) => `${[header, ...rows].join('\n')}\n`;
