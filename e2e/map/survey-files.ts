import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localProjection } from '@remora/core/geo/projection';
import { BASE, simulatedSite, SQUARE } from '@remora/core/planning/testing/simulated-site';
import { writeCsv } from '@remora/core/render/csv';

const PROJECTION = localProjection({ lat: -22.8233, lon: -47.0689 });
export const latLon = (point) => Object.values(PROJECTION.toLatLon(point)).map((degrees) => Number(degrees.toFixed(7)));
export const STATION = latLon(BASE).join(',');

/** Writes a simulated survey, its validation points, planned nodes and service area, and gives their paths. */
export function writeSurveyFiles(folder: string, nodeNames = ['gate', 'library', 'tank', 'farm', 'lab 2', 'pump']) {
  const site = simulatedSite(3);
  const write = (name: string, text: string) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const surveyOf = (samples) =>
    writeCsv(
      ['lat', 'lon', 'rssi', 'sent', 'received'],
      samples.map((sample) => [
        ...latLon(sample),
        sample.value && Number(sample.value.toFixed(1)),
        sample.sent,
        sample.packets ?? 0,
      ]),
    );
  const samples = site.noisySamples(60);
  const nodes = [
    [150, 110],
    [60, 200],
    [240, 130],
    [285, 280],
    [30, 30],
    [200, 250],
  ].map(([x, y], i) => ({ x, y, name: nodeNames[i] }));
  const ring = [...SQUARE[0], SQUARE[0][0]].map((corner) => latLon(corner).reverse());
  return {
    site,
    samples,
    nodes,
    write,
    survey: write('simulated-campus.csv', surveyOf(samples)),
    validation: write('validation.csv', surveyOf(site.noisySamples(10))),
    nodesFile: write(
      'nodes.csv',
      ['name,lat,lon', ...nodes.map((node) => [node.name, ...latLon(node)].join())].join('\n'),
    ),
    area: write('area.geojson', JSON.stringify({ type: 'Polygon', coordinates: [ring] })),
  };
}

/** A ride away from a gateway at 47, 5, logged where it was heard: 5 of its 40 frames were not. */
export function rideWithLosses(): string {
  const heard = Array.from({ length: 40 }, (_, counter) => counter).filter((at) => ![28, 31, 34, 35, 38].includes(at));
  const row = (at: number) => [47.002 + at / 1000, 5 + Math.sin(at / 5) / 500, -80 - at, 10 - at / 2, 12, at].join();
  return ['lat,lon,rssi,snr,sf,fcnt', ...heard.map(row)].join('\n');
}
