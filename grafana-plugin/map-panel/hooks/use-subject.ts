import { useMemo } from 'react';
import { sceneAt, type Scene } from '../../data/scene';
import { conditionOf, stationConditions, watchAt } from '../../data/states';
import { useStable } from '../../data/use-stable';
import type { Terms } from '../compute/request';
import type { Facts } from '../layers/layer';
import { layerFor } from '../layers/registry';
import { areaOf, cornersOf } from '../model/area';
import type { Subject } from '../model/drawing';
import { NO_ROUTES, routeScene, routesOf } from '../model/routes';
import type { MapOptions } from '../options/options';

export interface LayerChoice {
  layer: string;
  metric?: string;
  channel?: string;
}

interface SubjectInput {
  latest: Scene;
  facts: Facts;
  options: MapOptions;
  choice: LayerChoice;
  momentMs: number | null;
  rangeEndMs: number;
}

/** What is to be mapped. Each part is memoised by itself, as the worker redoes only the work on parts that changed. */
export function useSubject({ latest, facts, options, choice, momentMs, rangeEndMs }: SubjectInput): Subject {
  const scene = useMemo(() => (momentMs === null ? latest : sceneAt(latest.site, momentMs)), [latest, momentMs]);
  const { serviceArea, showRoutes, showSurface } = options;
  const area = useMemo(
    () => areaOf(showRoutes && !showSurface ? routeScene(latest) : latest, serviceArea),
    [latest, serviceArea, showRoutes, showSurface],
  );
  const routes = useMemo(() => (showRoutes ? routesOf(scene) : NO_ROUTES), [scene, showRoutes]);
  const targetPsr = options.targetPsr / 100;
  const terms = useStable<Terms>({
    target:
      options.targetDbm === undefined || !facts.hasPower ? { minPsr: targetPsr } : { minValue: options.targetDbm },
    targetPsr,
    area: area.serviceArea ?? [cornersOf(area.bounds)],
    bounds: area.bounds,
    shadowing: options.shadowing,
  });
  const nowMs = momentMs ?? rangeEndMs;
  const watch = useMemo(() => watchAt(latest.site.input, nowMs), [latest, nowMs]);
  const nodes = useMemo(
    () => scene.nodes.map((node) => Object.assign({}, node, conditionOf(node, watch, targetPsr))),
    [scene, watch, targetPsr],
  );
  const stations = useMemo(() => stationConditions(watch, scene.nodes), [watch, scene]);

  const layer = layerFor(choice.layer, facts);
  const metric = choice.metric || (facts.metrics[0] ?? '');
  const channel = choice.channel?.trim() || (facts.channels[0] ?? '');
  const change = useStable(options.change);
  const source = useMemo(
    () => layer.source({ scene, facts, metric, channel, change, momentMs: momentMs ?? facts.timeline.at(-1) ?? 0 }),
    [layer, scene, facts, metric, channel, change, momentMs],
  );
  return useMemo(
    () => ({ scene, nodes, stations, watch, routes, area, terms, layer, source, momentMs }),
    [scene, nodes, stations, watch, routes, area, terms, layer, source, momentMs],
  );
}
