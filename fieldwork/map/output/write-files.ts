import { stat, writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { UserError } from '@remora/core/user-error';
import { forecastGrid } from '../forecast';
import type { Drawing } from './drawing';

type Writer = (drawing: Drawing) => Promise<string | Uint8Array>;

const geoTiff: Writer = async (drawing) => (await import('./geotiff')).toGeoTiff(drawing);
const geoJson: Writer = async (drawing) => (await import('./geojson')).toGeoJson(drawing);

const WRITERS: Record<string, Writer | undefined> = {
  '.png': async (drawing) => (await import('./png')).toPng(drawing),
  '.tif': geoTiff,
  '.tiff': geoTiff,
  '.geojson': geoJson,
  '.json': geoJson,
  '.csv': async (drawing) => (await import('./grid-csv')).toGridCsv(drawing),
};

export function writerOf(path: string): Writer {
  const writer = WRITERS[extname(path).toLowerCase()];
  if (!writer) throw new UserError(`--out ${path}: the name must end in .png, .tif, .geojson or .csv.`);
  return writer;
}

/** Finds a mistake in an output's name before the work is done, and before an input is overwritten. */
export async function checkOutputPath(path: string, inputs: (string | undefined)[]): Promise<void> {
  const [folder, existing, ...others] = await Promise.all(
    [dirname(resolve(path)), path, ...inputs].map((each) => (each === undefined ? null : stat(each).catch(() => null))),
  );
  if (!folder?.isDirectory()) throw new UserError(`--out ${path}: there is no folder ${dirname(path)}.`);
  if (existing?.isDirectory()) throw new UserError(`--out ${path} is a folder. Give a file.`);
  if (existing && others.some((input) => input?.dev === existing.dev && input.ino === existing.ino)) {
    throw new UserError(`--out ${path} would overwrite an input. Give another name.`);
  }
}

export async function writeFiles(paths: string[], drawing: Drawing): Promise<void> {
  for (const path of paths) {
    await writeFile(path, await writerOf(path)(drawing));
    console.error(`Wrote ${path}`);
  }
}

/** map.png gives map-STATION.png for each station, as surveyed. */
export async function writeStationFiles(
  paths: string[],
  drawing: Drawing,
  inputs: (string | undefined)[],
): Promise<void> {
  const { site } = drawing;
  const taken = new Set<string>();
  for (const [i, map] of site.model.maps.entries()) {
    const plain = map.id.replace(/[^\p{L}\p{N}_-]+/gu, '_').slice(0, 80) || 'station';
    const suffix = taken.has(plain.toLowerCase()) ? `${plain}-${i + 1}` : plain;
    taken.add(suffix.toLowerCase());
    const samples = Array.from(map.sampleIndex, (index) => site.samples[index]);
    const alone = {
      ...site,
      name: `${map.id}, ${site.name}`,
      samples,
      checks: [],
      placed: { packets: 0, samples: 0 },
      model: { ...site.model, maps: [map], excluded: [] },
    };
    const named = paths.map((path) => `${path.slice(0, -extname(path).length)}-${suffix}${extname(path)}`);
    for (const path of named) await checkOutputPath(path, inputs);
    await writeFiles(named, { ...drawing, site: alone, forecast: forecastGrid(alone, null), outliers: [] });
  }
}
