import { writeArrayBuffer } from 'geotiff';
import { layerOf } from '../layers';
import type { Drawing } from './drawing';

const PIXEL_IS_AREA = 1;
const WGS_84 = { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: 4326 };
// 32767 is "user-defined" and 9001 is the metre: a plane with no place on the globe.
const LOCAL_METRES = { GTModelTypeGeoKey: 32767, ProjectedCSTypeGeoKey: 32767, ProjLinearUnitsGeoKey: 9001 };

/** The layer as one band of 32-bit floats. The local plane is linear in degrees, so nothing is resampled. */
export function toGeoTiff({ site, forecast, layer }: Drawing): Uint8Array {
  const { grid, plane } = site;
  const northWest = plane.toPosition({ x: grid.minX, y: grid.maxY });
  const { lon: perUnitEastM, lat: perUnitNorthM } = plane.projection?.metresPerDegree ?? { lat: 1, lon: 1 };
  const cellM = (grid.maxX - grid.minX) / grid.columns;
  const bytes = writeArrayBuffer(Float32Array.from(layerOf(layer, site, forecast).values), {
    width: grid.columns,
    height: grid.rows,
    ModelTiepoint: [0, 0, 0, northWest.x, northWest.y, 0],
    ModelPixelScale: [cellM / perUnitEastM, cellM / perUnitNorthM, 0],
    GTRasterTypeGeoKey: PIXEL_IS_AREA,
    ...(plane.projection ? WGS_84 : LOCAL_METRES),
  });
  return new Uint8Array(bytes);
}
