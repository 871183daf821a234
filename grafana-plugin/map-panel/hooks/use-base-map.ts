import { config } from '@grafana/runtime';
import { useEffect, useState } from 'react';
import { METRE_PLANE, planeAround, type Plane } from '@remora/core/geo/plane';
import { messageOf } from '@remora/core/user-error';
import { useStable } from '../../data/use-stable';
import { BASE_MAPS } from '../map/base-maps';
import type { MapView } from '../map/map-view';
import type { BaseMapOptions } from '../options/options';

export interface BaseMapState {
  problem: string | null;
  credit: { text: string; href?: string } | null;
}

/** Shows the base map once the data has told whether it is in degrees or in metres. */
export function useBaseMap(view: MapView | null, wanted: BaseMapOptions, plane: Plane | undefined): BaseMapState {
  const options = useStable(allowed(wanted));
  const baseMap = BASE_MAPS[options.type] ?? BASE_MAPS.none;
  // Coarse, so that the origin's small moves from one refresh to the next do not reload the images.
  const origin = useStable(
    plane && plane.origin && { x: Math.round(plane.origin.lon), y: Math.round(10 * plane.origin.lat) / 10 },
  );
  const [problem, setProblem] = useState<string | null>(null);
  const [isShown, setShown] = useState(false);

  useEffect(() => {
    if (!view || origin === undefined) return;
    let isCurrent = true;
    const report = (found: string | null): void => {
      if (!isCurrent) return;
      setProblem(found);
      setShown(found === null);
    };
    setProblem(null);
    setShown(false);
    try {
      view.setBaseMap(baseMap.create(options, origin ? planeAround([origin]) : METRE_PLANE, report));
    } catch (error) {
      view.setBaseMap(null);
      report(messageOf(error));
    }
    return () => void (isCurrent = false);
  }, [view, baseMap, options, origin]);

  const credit = baseMap.credit ?? (options.attribution ? { text: options.attribution } : null);
  return { problem, credit: isShown ? credit : null };
}

/** An administrator who has fixed Geomap's base layer allows no other tiles. */
function allowed(wanted: BaseMapOptions): BaseMapOptions {
  if (!config.geomapDisableCustomBaseLayer || wanted.type === 'none' || wanted.type === 'floor-plan') return wanted;
  const { type, config: layer } = config.geomapDefaultBaseLayerConfig ?? {};
  if (type === 'xyz') return { type, url: layer?.url, attribution: layer?.attribution?.replace(/<[^>]*>/g, '') };
  return { type: type === 'osm-standard' ? 'osm' : 'none' };
}
