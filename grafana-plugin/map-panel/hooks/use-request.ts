import { useMemo } from 'react';
import type { Bounds } from '@remora/core/geo/point';
import { planNodesOf } from '../../data/mapped-samples';
import { downStations } from '../../data/states';
import { useStable } from '../../data/use-stable';
import { reachOf } from '../compute/opacity';
import type { MapRequest } from '../compute/request';
import { fromExtent } from '../map/coordinates';
import type { Viewport } from '../map/map-view';
import type { Subject } from '../model/drawing';
import { toLocalPlan } from '../model/plan';
import type { MapOptions } from '../options/options';
import type { Planning } from './use-planning';
import { useSamples } from './use-samples';

/** Once the view holds less than this share of the map's side, its cells would show. */
const DETAIL_SHARE = 0.6;

export function useRequest(
  subject: Subject,
  options: MapOptions,
  state: Planning,
  viewport: Viewport | null,
): MapRequest {
  const { scene, terms } = subject;
  const { plane } = scene.site;
  const { contours } = options;
  const down = useStable(downStations(subject.stations));
  const { coverage, own } = useSamples(subject, down, options);
  const detail = useStable(viewport && detailOf(fromExtent(plane, viewport.extent), reachOf(terms.bounds)));

  const { isOpen, plan, showsBefore, suggest } = state;
  const planning = useMemo(
    () => (isOpen ? { plan: toLocalPlan(plan, plane), showsBefore } : null),
    [isOpen, plan, plane, showsBefore],
  );
  const nodes = useMemo(() => (isOpen ? planNodesOf(scene, down) : null), [isOpen, scene, down]);
  return useMemo(
    () => ({
      layer: subject.layer.id,
      terms: subject.terms,
      coverage,
      own,
      down,
      nodes,
      detail,
      contours,
      planning,
      suggest,
    }),
    [subject, coverage, own, down, nodes, detail, contours, planning, suggest],
  );
}

function detailOf(view: Bounds, reach: Bounds): Bounds | null {
  const [minX, minY] = [Math.max(view.minX, reach.minX), Math.max(view.minY, reach.minY)];
  const [maxX, maxY] = [Math.min(view.maxX, reach.maxX), Math.min(view.maxY, reach.maxY)];
  const reachM = Math.max(reach.maxX - reach.minX, reach.maxY - reach.minY);
  const isWorthIt = minX < maxX && minY < maxY && Math.max(maxX - minX, maxY - minY) < DETAIL_SHARE * reachM;
  return isWorthIt ? { minX, minY, maxX, maxY } : null;
}
