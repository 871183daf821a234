import type BaseLayer from 'ol/layer/Base';
import TileLayer from 'ol/layer/Tile';
import ImageTile from 'ol/source/ImageTile';
import { expandUrl, pickUrl, renderXYZTemplate } from 'ol/uri';
import type { Plane } from '@remora/core/geo/plane';
import { UserError } from '@remora/core/user-error';
import { parsePosition, positionFormat } from '../../data/typed-places';
import type { BaseMapOptions } from '../options/options';
import { CanvasLayer } from './canvas-layer';
import { toExtent } from './coordinates';

export const TILES_CLASS = 'remora-tiles';
const OSM_TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const MAX_TILE_ZOOM = 19;

/** Told null once an image has loaded, and why not until then. */
type Report = (problem: string | null) => void;

interface BaseMap {
  name: string;
  credit?: { text: string; href: string };
  /** Throws a UserError when the options cannot work. */
  create(options: BaseMapOptions, plane: Plane, report: Report): BaseLayer | null;
}

export const BASE_MAPS: Record<BaseMapOptions['type'], BaseMap> = {
  osm: {
    name: 'OpenStreetMap',
    credit: { text: '© OpenStreetMap contributors', href: 'https://www.openstreetmap.org/copyright' },
    create: (_, plane, report) => tiles(OSM_TILES, plane, report),
  },
  xyz: { name: 'XYZ tiles', create: ({ url = '' }, plane, report) => tiles(url.trim(), plane, report) },
  'floor-plan': { name: 'Floor plan', create: floorPlan },
  none: { name: 'None', create: () => null },
};

function tiles(template: string, plane: Plane, report: Report): BaseLayer | null {
  if (!plane.origin) return null;
  if (![/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(template))) {
    throw new UserError('The tile URL needs {z}, {x} and {y} in it.');
  }
  const templates = expandUrl(template.replace('{s}', '{a-c}').replace('{r}', ''));
  const load = imageLoader('The tiles cannot be loaded. Check the URL, or set the base map to None.', report);
  const source = new ImageTile({
    maxZoom: MAX_TILE_ZOOM,
    loader: (z, x, y) => load(renderXYZTemplate(pickUrl(templates, z, x, y), z, x, y, 2 ** z - 1)),
  });
  return new TileLayer({ source, className: TILES_CLASS });
}

function floorPlan({ url, widthM, heightM, corner }: BaseMapOptions, plane: Plane, report: Report): BaseLayer {
  if (!url || !widthM || widthM < 0) throw new UserError('A floor plan needs the URL of its image and its width.');
  const planar = plane.origin === null;
  const position = parsePosition(corner || (planar ? '0, 0' : ''), planar);
  if (!position) throw new UserError(`The floor plan needs its bottom left corner as “${positionFormat(planar)}”.`);
  const { x, y } = plane.toLocal(position);
  const layer = new CanvasLayer();
  const show = (image: HTMLImageElement): void => {
    const tallM = heightM || (widthM * image.height) / image.width;
    const extent = toExtent(plane, { minX: x, minY: y, maxX: x + widthM, maxY: y + tallM });
    layer.setPainter(({ context, toBox }) => context.drawImage(image, ...toBox(extent)));
  };
  // The loader has reported a failure already.
  imageLoader('The image of the floor plan cannot be loaded.', report)(url).then(show, () => {});
  return layer;
}

/** Asks with CORS, which lets the image into an exported PNG, and then without, as many tile servers send no such header. */
function imageLoader(problem: string, report: Report): (url: string) => Promise<HTMLImageElement> {
  let working: 'anonymous' | null | undefined;
  return async (url) => {
    for (const crossOrigin of working === undefined ? (['anonymous', null] as const) : [working]) {
      const image = Object.assign(new Image(), { crossOrigin, referrerPolicy: 'origin-when-cross-origin', src: url });
      const isLoaded = await image.decode().then(
        () => true,
        () => false,
      );
      if (!isLoaded) continue;
      working = crossOrigin;
      report(null);
      return image;
    }
    if (working === undefined) report(problem);
    throw new Error(problem);
  };
}
