import { useMemo } from 'react';
import type { FitOptions } from '../../../core/coverage/types';
import type { Bounds } from '../../../core/geo/point';
import { samplesOf } from '../../data/samples';
import type { Scene } from '../../data/scene';
import { useStable } from '../../data/use-stable';
import { reachOf } from '../compute/opacity';
import type { CoverageSamples, MapRequest } from '../compute/request';
import { fromExtent } from '../map/coordinates';
import type { Viewport } from '../map/map-view';
import type { Subject } from '../model/drawing';
import { toLocalPlan } from '../model/plan';
import type { MapOptions } from '../options/options';
import type { Planning } from './use-planning';

/** Once the view holds less than this share of the map's side, its cells would show. */
const DETAIL_SHARE = 0.6;

export function useRequest(
  subject: Subject,
  options: MapOptions,
  state: Planning,
  viewport: Viewport | null,
): MapRequest {
  const { scene, layer, source, terms } = subject;
  const { plane, stations } = scene.site;
  const { method, psrMethod, contours } = options;
  const direction = layer.direction ?? 'power';
  const coverage = useMemo(
    () => coverageSamples(scene, direction, { method, psr: psrMethod }),
    [scene, direction, method, psrMethod],
  );
  const own = useMemo(() => (source.own?.samples.length ? { ...source.own, stations } : null), [source, stations]);
  const detail = useStable(viewport && detailOf(fromExtent(plane, viewport.extent), reachOf(terms.bounds)));

  const { isOpen, plan, showsBefore, suggest } = state;
  const planning = useMemo(
    () =>
      isOpen ? { plan: toLocalPlan(plan, plane), nodes: scene.nodes.map(({ x, y }) => ({ x, y })), showsBefore } : null,
    [isOpen, plan, plane, scene, showsBefore],
  );
  return useMemo(
    () => ({ layer: subject.layer.id, terms: subject.terms, coverage, own, detail, contours, planning, suggest }),
    [subject, coverage, own, detail, contours, planning, suggest],
  );
}

function coverageSamples(scene: Scene, direction: 'power' | 'uplink', fit: FitOptions): CoverageSamples | null {
  const samples = samplesOf(scene, direction);
  if (samples.some(({ value }) => value !== null)) return { of: 'power', samples, stations: scene.site.stations, fit };
  const rates = samplesOf(scene, 'psr').map((sample) => ({ ...sample, station: undefined }));
  return rates.length > 0 ? { of: 'psr', samples: rates, stations: [], fit } : null;
}

function detailOf(view: Bounds, reach: Bounds): Bounds | null {
  const [minX, minY] = [Math.max(view.minX, reach.minX), Math.max(view.minY, reach.minY)];
  const [maxX, maxY] = [Math.min(view.maxX, reach.maxX), Math.min(view.maxY, reach.maxY)];
  const reachM = Math.max(reach.maxX - reach.minX, reach.maxY - reach.minY);
  const isWorthIt = minX < maxX && minY < maxY && Math.max(maxX - minX, maxY - minY) < DETAIL_SHARE * reachM;
  return isWorthIt ? { minX, minY, maxX, maxY } : null;
}
